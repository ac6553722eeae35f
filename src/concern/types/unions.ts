/**
 * Chooses by whether `Value` is no union. Unlike the usual test, this one can be decided for a type parameter, such as
 * `this` in a class body. So it would also be decided too soon, in the signature that uses it. `Late` puts that off: give
 * the signature a type parameter for it, `Late extends true = true`.
 */
export type IfSingle<Value, Late, Then, Otherwise> = {
  takers: Value extends unknown ? (value: Value) => void : never;
  late: Late;
} extends { takers: (value: Value) => void; late: true }
  ? Then
  : Otherwise;
