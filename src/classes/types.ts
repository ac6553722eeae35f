import type { Concern } from "../concern/concern.js";

/**
 * What `fromClass` returns: a concern with the class's instance members and statics. It also records the constructor's
 * parameters, so that `mix` can check them.
 *
 * @example
 * class Jumper { jump() {} }
 * const Jumping: ClassConcern<Jumper> = fromClass(Jumper);
 */
export interface ClassConcern<
  Instance extends object = {},
  Statics extends object = {},
  Args extends unknown[] = [],
> extends Concern<Instance, Statics> {
  /** For the compiler only; there is no such property at run time. */
  readonly "~args": Args;
}

/**
 * The type of `fromClass(Klass)`. For `class Box { size = 0; static unit = "cm" }` it is
 * `ClassConcern<Box, { unit: string }, []>`. The second branch is for a protected constructor, which has no signature
 * to read. `Omit` is used since declaration files keep it by name, where they would spell a mapped type out.
 */
export type ConcernOfClass<Klass extends Function> = Klass extends abstract new (...args: infer Args) => infer Instance
  ? ClassConcern<Instance & object, Omit<Klass, "prototype">, Args>
  : ClassConcern<Klass["prototype"], Omit<Klass, "prototype">>;
