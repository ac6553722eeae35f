/** Any class, as the runtime sees it. */
export interface Class {
  new (...args: unknown[]): object;
  readonly prototype: object;
}

export type Key = string | symbol;

export const prototypeOf: (object: unknown) => object | null = Object.getPrototypeOf;

/** How Node, Deno and Bun ask a value what to print. */
export const INSPECT: symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** ES5 constructor functions count; arrows, methods and generators do not. */
export function isClass(value: unknown): value is Class {
  return (
    typeof value === "function" &&
    isObject(value.prototype) &&
    // A generator function has a `prototype` too, but with no `constructor` in it.
    (Object.hasOwn(value.prototype, "constructor") ||
      !String(prototypeOf(value)?.constructor?.name).endsWith("GeneratorFunction"))
  );
}

/** A function's source, whatever `toString` it has of its own. */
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

/** An own value as it is stored. No getter runs, and a reactive proxy neither wraps it nor subscribes to it. */
export function ownValue(object: object, key: Key): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** The descriptor that lookup finds. Its accessors are typed as values, for comparing. */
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
