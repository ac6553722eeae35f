// Two types are the same only if the compiler treats them alike in every position. `any` equals nothing else.
type Same<Left, Right> =
  (<Probe>(probe: Probe) => Probe extends Left ? 1 : 2) extends <Probe>(probe: Probe) => Probe extends Right ? 1 : 2
    ? true
    : false;

export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [{ actual: Actual; expected: Expected }]): void;
};
