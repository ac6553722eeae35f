/** The public methods of `Instance` that can be called with `Args`. */
type MethodName<Instance, Args extends unknown[], Key = keyof Instance> = Key extends keyof Instance
  ? Instance[Key] extends (...args: Args) => unknown
    ? Key
    : never
  : never;

/** A method's name, or a function that takes the record. */
export type HandlerOf<Instance, Args extends unknown[] = []> = NoInfer<
  MethodName<Instance, Args> | ((record: Instance, ...args: Args) => unknown)
>;

export interface GuardOptions<Instance> {
  /** Runs only when this gives a truthy value. */
  if?: HandlerOf<Instance> | undefined;
  /** Does not run when this gives a truthy value. */
  unless?: HandlerOf<Instance> | undefined;
}

/** A macro's `this`, from which the class's instance type is inferred. */
export interface ClassWith<Instance> {
  readonly prototype: Instance;
}
