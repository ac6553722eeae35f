/**
 * The names of the methods in `Members` that can be called with `Args`:
 * `CallableKeys<{ trim(): void; id: number }, []>` is `"trim"`.
 */
export type CallableKeys<Members, Args extends unknown[], Key = keyof Members> = Key extends keyof Members
  ? Members[Key] extends (...args: Args) => unknown
    ? Key
    : never
  : never;

/** A placeholder in `MethodName` that no real string fits. See the note there. */
export type CheckedName<Args extends unknown[]> = string & { readonly "~method": (...args: Args) => unknown };

// Why `CheckedName` is in the union: inside a macro, `Instance` is a type parameter, and the compiler then goes by its
// constraint. If the constraint has no matching method, the type would be `never`, which the compiler ignores, and the
// name could not be passed on to `before`.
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
