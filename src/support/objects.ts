/** Any class, as the runtime sees it. */
export interface Class {
  new (...args: unknown[]): object;
  readonly prototype: object;
}

export type Key = string | symbol;

export const prototypeOf: (object: unknown) => object | null = Object.getPrototypeOf;

/** The key of the method that Node, Deno and Bun call to print a value. */
export const INSPECT: symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/**
 * Whether a value can be used as a class. An ES5 constructor function can, but an arrow function, a method or a
 * generator cannot.
 */
export function isClass(value: unknown): value is Class {
  return (
    typeof value === "function" &&
    isObject(value.prototype) &&
    // A generator function has a `prototype` too, but with no `constructor` in it.
    (Object.hasOwn(value.prototype, "constructor") ||
      !String(prototypeOf(value)?.constructor?.name).endsWith("GeneratorFunction"))
  );
}

/** A function's source text, even if the function overrides `toString`. */
export function sourceOf(value: unknown): string {
  return Function.prototype.toString.call(value);
}

export function hasClassSyntax(value: unknown): boolean {
  return /^class\b/.test(sourceOf(value));
}

/** The object itself, then each of its prototypes. */
export function chainOf(object: object | null): object[] {
  const chain: object[] = [];
  for (let link = object; link; link = prototypeOf(link)) chain.push(link);
  return chain;
}

/**
 * The value of an own data property. No getter runs, and a reactive proxy neither wraps the value nor tracks the read.
 */
export function ownValue(object: object, key: Key): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/**
 * The descriptor of a property, from the object or from the nearest prototype that has it. `get` and `set` are typed as
 * plain values, since callers only compare them.
 */
export function findDescriptor(
  object: object | null,
  key: Key,
): { get?: unknown; set?: unknown; value?: unknown } | undefined {
  while (object && !Object.hasOwn(object, key)) object = prototypeOf(object);
  return object ? Object.getOwnPropertyDescriptor(object, key) : undefined;
}

/** The class whose `prototype` this object is, if any. */
export function classOfPrototype(object: object): Class | undefined {
  const owner = ownValue(object, "constructor");
  return isClass(owner) && owner.prototype === object ? owner : undefined;
}

/** Describes a property as a class field would define it. */
export function fieldDescriptor(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}

/** Describes a property as a class would define a method. */
export function methodDescriptor(value: unknown): PropertyDescriptor {
  return { value, writable: true, configurable: true };
}

export function ownDescriptors(object: object): [Key, PropertyDescriptor][] {
  return Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)!]);
}

/** Like `Object.entries`, with symbol keys too. */
export function entriesOf(object: object): [Key, unknown][] {
  return Reflect.ownKeys(object).map((key) => [key, Reflect.get(object, key)]);
}

export function sameItems(left: readonly unknown[], right: readonly unknown[]): boolean {
  return left.length === right.length && left.every((item, index) => item === right[index]);
}
