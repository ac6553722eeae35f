import { ConcernError } from "./errors.js";
import { fieldDescriptor, ownDescriptors, prototypeOf } from "./objects.js";

export type PlainObject = Record<string | symbol, unknown>;

/**
 * Whether a value is an object literal, or has no prototype. It goes by the length of the prototype chain, so that
 * objects from other realms count.
 */
export function isPlainObject(value: unknown): value is PlainObject {
  return typeof value === "object" && value !== null && !prototypeOf(prototypeOf(value) ?? value);
}

/**
 * Whether a value is a plain object or a plain array. An array of a subclass is told apart by its prototype, which
 * unlike `Array.prototype` is not itself an array.
 */
export function isPlainData(value: unknown): value is object {
  return Array.isArray(value) ? Array.isArray(prototypeOf(value)) : isPlainObject(value);
}

const MAX_DEPTH = 1000;

/**
 * Throws if data is nested too deeply, before it can overflow the stack. `enclosing` is how many arrays and objects are
 * around it.
 */
export function checkDepth(enclosing: number): void {
  if (enclosing < MAX_DEPTH) return;
  throw new ConcernError("TOO_DEEP", "A setting or argument is nested over 1,000 levels deep. Flatten it.");
}

/** Copies and freezes arrays and plain objects at every depth. Anything else is kept as it is. */
export function frozenCopy(value: unknown, copies: Map<object, object> = new Map(), depth = 0): unknown {
  if (!isPlainData(value)) return value;
  if (copies.has(value)) return copies.get(value);
  checkDepth(depth);
  const copy: object = Array.isArray(value) ? value.slice() : Object.create(prototypeOf(value));
  copies.set(value, copy);
  for (const [key, { enumerable }] of ownDescriptors(value)) {
    // Defined, not assigned, so that a key named `__proto__` stays data.
    if (enumerable)
      Object.defineProperty(copy, key, fieldDescriptor(frozenCopy(Reflect.get(value, key), copies, depth + 1)));
  }
  return Object.freeze(copy);
}
