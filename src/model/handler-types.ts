import type { CallableKeys, CheckedName } from "../concern/types/method-name.js";
import type { ObjectView } from "../concern/types/shape.js";

/** A method's name, or a function that takes the record. */
export type HandlerOf<Instance, Members, Args extends unknown[] = []> = NoInfer<
  CallableKeys<Members, Args> | CheckedName<Args> | ((record: Instance, ...args: Args) => unknown)
>;

/** A guard: a function that takes the record, or the name of a method, a getter or a field. */
type GuardOf<Instance, Members> = HandlerOf<Instance, Members> | NoInfer<ValueName<Members>>;

type ValueName<Members, Key = keyof Members> = Key extends `~${string}` | "constructor"
  ? never
  : Key extends keyof Members
    ? [NonNullable<Members[Key]>] extends [Function]
      ? never
      : Key
    : never;

export interface GuardOptions<Instance, Members> {
  /** Runs only when this gives a truthy value. */
  if?: GuardOf<Instance, Members> | undefined;
  /** Does not run when this gives a truthy value. */
  unless?: GuardOf<Instance, Members> | undefined;
}

/**
 * The `this` of a macro such as `before`, from which the compiler infers the class's instance type. `Members` is the
 * instance type without the members that still depend on a type parameter, as they may in a factory.
 */
export interface ClassWith<Instance, Members> {
  readonly prototype: Instance | ObjectView<Members>;
}
