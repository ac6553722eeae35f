/** The methods among `Members` that can be called with `Args`. */
export type CallableKeys<Members, Args extends unknown[], Key = keyof Members> = Key extends keyof Members
  ? Members[Key] extends (...args: Args) => unknown
    ? Key
    : never
  : never;

/** A name that has been checked against a class, for a method that takes `Args`. No value has this type. */
export type CheckedName<Args extends unknown[]> = string & { readonly "~method": (...args: Args) => unknown };

// Inside a macro, `Instance` is a type parameter, and the compiler judges this type by the parameter's constraint. That
// may have no such method, and the compiler disregards a `never`. With `CheckedName` there is always something to judge.
/**
 * The name of a public method of `Instance` that can be called with `Args`. As the type of a macro's parameter, it checks
 * the name against the class that calls the macro. `before`, `skipCallback`, `validate` and their guards all take it.
 *
 * @example
 * class Model extends mix(Callbacks("save")) {
 *   static beforeSave<Host extends Model>(this: CallbacksClass & { prototype: Host }, name: MethodName<Host>) {
 *     this.before("save", name);
 *   }
 * }
 * class Post extends Model {
 *   static { this.beforeSave("trim"); }
 *   trim() {}
 * }
 */
export type MethodName<Instance, Args extends unknown[] = []> = Instance extends unknown
  ? (CallableKeys<Instance, Args> & string) | CheckedName<Args>
  : never;
