import { checkChangeable, layersAt } from "../compose/shipped.js";
import { Concern } from "../concern/concern.js";
import type { ObjectView } from "../concern/types/shape.js";
import { type ClassCache, classCache } from "../state/class-cache.js";
import { newTopic } from "../state/declarations.js";
import { editProperty } from "../state/edits.js";
import { observe } from "../state/revision.js";
import { checkName, invalidArgument } from "../support/arguments.js";
import { describeKind, nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { chainOf, type Class, isClass, isObject, methodDescriptor, prototypeOf } from "../support/objects.js";
import type { ArgsOf, HandlersOf, ResultOf } from "./handler-types.js";

/**
 * The instance members that `DoubleDispatch` adds.
 *
 * @example
 * const salute = (being: DoubleDispatchInstance): string => being.doubleDispatch("saluteTo", { saluteToDog: () => "Woof" });
 */
export interface DoubleDispatchInstance {
  /**
   * Calls the resolver's method whose name is `prefix` followed by the class's id. That method is given this object and
   * the further arguments.
   */
  doubleDispatch<Prefix extends string, Given extends object, Members>(
    prefix: Prefix,
    resolver: Given | ObjectView<Members>,
    ...args: ArgsOf<HandlersOf<Members, Prefix>>
  ): ResultOf<HandlersOf<Members, Prefix>>;
}

/**
 * The class members that `DoubleDispatch` adds.
 *
 * @example
 * const idOf = (klass: DoubleDispatchClass): string | undefined => klass.dispatchId;
 */
export interface DoubleDispatchClass {
  /** The id that picks the resolver's method. Override it with a getter to derive the id. */
  get dispatchId(): string | undefined;
  /** Sets the id of this class and its subclasses. It wins over an id that a concern works out. */
  dispatchAs(id: string): void;
}

/**
 * Turns an id into the end of a method's name. `admin_users` gives `AdminUsers`, since ids often come from table names.
 */
function pascalCase(id: string): string {
  return id.replace(/(?:^|(?<=.)[\s_-]+)(.)/gu, (_, letter: string) => letter.toUpperCase());
}

const fixedIds = /* @__PURE__ */ newTopic<string>();

function isDerivedByConcern(klass: object | undefined): boolean {
  return isClass(klass) && layersAt(klass.prototype).some(({ links }) => links.some(derivesId));
}

function derivesId(link: object): boolean {
  return !!Object.getOwnPropertyDescriptor(link, "dispatchId")?.get;
}

/**
 * For each class, the id that an ancestor set with `dispatchAs`, if a class that inherits from that ancestor has since
 * mixed in a `dispatchId` getter. Ordinary lookup would find the getter first, but `dispatchAs` has to win.
 */
const overruling: ClassCache<string | undefined> = /* @__PURE__ */ classCache("dispatch id", (klass) => {
  const { prototype } = klass as Class;
  observe(prototype);
  const holder = chainOf(klass).find((link) => Object.hasOwn(link, "dispatchId"));
  return isDerivedByConcern(holder) && derivesId(holder!) ? fixedIds.of(prototype).at(-1) : undefined;
});

/**
 * For each class, its latest id and the method names that were built from it. Building a name costs more than the call.
 */
const lastResolved = new WeakMap<object, { id: unknown; suffix: string; names: Map<string, string> }>();

function methodName(klass: object, prefix: string): string {
  // The id is read on every call, since a getter may work it out from anything.
  const id: unknown = overruling.refresh(klass) ?? Reflect.get(klass, "dispatchId");
  let resolved = lastResolved.get(klass);
  if (!resolved || resolved.id !== id) {
    if (typeof id !== "string" || !id) {
      const target = nameOf(klass);
      throw new ConcernError(
        "NO_DISPATCH_ID",
        `${target} has no dispatch id: dispatchId is ${describeKind(id)}. Call ${target}.dispatchAs("id"), or use DoubleDispatchByClassName.`,
        { concern: "DoubleDispatch", target, member: "dispatchId" },
      );
    }
    lastResolved.set(klass, (resolved = { id, suffix: pascalCase(id), names: new Map() }));
  }
  if (!resolved.names.has(prefix)) resolved.names.set(prefix, prefix + resolved.suffix);
  return resolved.names.get(prefix)!;
}

function fixId(klass: object, id: string): void {
  checkName(`${nameOf(klass)}.dispatchAs`, id);
  checkChangeable("set the id of", { name: "DoubleDispatch" }, klass, [klass]);
  editProperty(klass, "dispatchId", methodDescriptor(id));
  // `exclude` does not remove the property above, even if a hook set it. `null` as the author makes this entry stay as
  // well.
  fixedIds.add((klass as Class).prototype, id, null);
}

/**
 * Lets a resolver choose a method by the class of its argument, through an id that each class declares.
 *
 * @example
 * class Dog extends mix(DoubleDispatch) {
 *   static { this.dispatchAs("dog"); }
 * }
 * console.log(new Dog().doubleDispatch("saluteTo", { saluteToDog: () => "Woof" })); // => Woof
 */
export const DoubleDispatch: Concern<DoubleDispatchInstance, DoubleDispatchClass> = /* @__PURE__ */ (() =>
  Concern("DoubleDispatch")
    .instanceMethods({
      doubleDispatch(prefix: string, resolver: object, ...args: unknown[]): unknown {
        checkName("doubleDispatch", prefix);
        if (!isObject(resolver)) throw invalidArgument("doubleDispatch", "a resolver object", resolver);
        const member = methodName(prototypeOf(this)!.constructor, prefix);
        const handler: unknown = Reflect.get(resolver, member);
        if (typeof handler === "function") return handler.call(resolver, this, ...args);
        const target = nameOf(this);
        throw new ConcernError(
          "NO_HANDLER",
          `The resolver ${nameOf(resolver)} has no handler for ${target}. Define ${member}, or give the class another id with dispatchAs.`,
          { concern: "DoubleDispatch", target, member },
        );
      },
    })
    .classMethods((parent: { dispatchId?: string }) => ({
      // Passes on the id of a base class that has one, which this getter would otherwise hide.
      get dispatchId(): string | undefined {
        return Reflect.get(parent, "dispatchId", this);
      },
      // The setter serves `static dispatchId = "dog"`, which is compiled to an assignment when
      // `useDefineForClassFields` is off.
      set dispatchId(id: string) {
        fixId(this, id);
      },
    }))
    .classMethods({
      dispatchAs(id: string): void {
        fixId(this, id);
      },
    }))() as never;

/**
 * `DoubleDispatch`, with the id derived from the class name: `DutchTable` gives `dutchTable`.
 *
 * @example
 * class DutchTable extends mix(DoubleDispatchByClassName) {}
 * console.log(DutchTable.dispatchId); // => dutchTable
 */
export const DoubleDispatchByClassName: Concern<DoubleDispatchInstance, DoubleDispatchClass> = /* @__PURE__ */ (() =>
  Concern("DoubleDispatchByClassName")
    .dependsOn(DoubleDispatch)
    .classMethods({
      get dispatchId(): string {
        return fixedIds.of(this.prototype).at(-1) ?? this.name.charAt(0).toLowerCase() + this.name.slice(1);
      },
      set dispatchId(id: string) {
        fixId(this, id);
      },
    }))();
