import { checkPlainObject } from "../support/arguments.js";
import { describe, nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { entriesOf, isObject, type Key, ownDescriptors, sourceOf } from "../support/objects.js";
import type { Members, OptionReader, Side, Values } from "./definition.js";

const RESERVED: readonly Key[] = ["constructor", "prototype", "__proto__"];

export function checkKey(concern: string, member: Key): void {
  if (!RESERVED.includes(member)) return;
  throw new ConcernError(
    "RESERVED_MEMBER",
    `${concern} cannot define ${describe(member)}: the name is reserved. Rename it, or write a constructor in .body().`,
    { concern, member },
  );
}

export function checkUnshared(concern: string, member: Key, value: unknown, remedy: string): void {
  if (!isObject(value) || typeof value === "function") return;
  throw new ConcernError(
    "SHARED_OBJECT",
    `${concern} gives ${describe(member)} an object, which all its owners would share. Give a function that makes one: ${remedy}.`,
    { concern, member },
  );
}

/**
 * Reads the methods and accessors of an object literal, with the descriptors that a class would give them: configurable
 * and not enumerable.
 */
export function readMembers(concern: string, side: Side, object: object): Members {
  return ownDescriptors(object).map(([key, descriptor]) => {
    checkKey(concern, key);
    if (side === "instance") checkUnshared(concern, key, descriptor.value, `.fields({ ${String(key)}: () => … })`);
    if ("value" in descriptor) descriptor.writable = true;
    return [key, { ...descriptor, enumerable: false, configurable: true }];
  });
}

export function readValues(concern: string, step: string, object: object): Values {
  checkPlainObject(`${concern}.${step}`, object);
  const values = entriesOf(object);
  for (const [key, value] of values) {
    checkKey(concern, key);
    if (step !== "classAttributes") checkUnshared(concern, key, value, `.${step}({ ${String(key)}: () => … })`);
  }
  return values;
}

/**
 * Marks each field function as one that takes options. A constructor calls the original function with its options.
 * Where no constructor runs, as after `include`, the function is given `{}`.
 */
export function withReaders(fields: Values): Values {
  return fields.map(([key, value]) =>
    typeof value === "function" ? [key, (owner: object) => value(owner, {}), value as OptionReader] : [key, value],
  );
}

/**
 * Makes `super.name` throw a clear error inside the methods of a plain object. There `super` means the object's own
 * prototype, not the host's parent, so it would silently find nothing. The object is given a proxy as its prototype,
 * which throws on a real use. Searching the source alone would also match "super" in strings, comments and nested
 * classes.
 */
export function trapSuper(concern: string, side: Side, object: object, members: Members): void {
  const sources = members.flatMap(([, descriptor]) => Object.values(descriptor));
  const mentionsSuper = (source: unknown): boolean => typeof source === "function" && /super/i.test(sourceOf(source));
  if (!sources.some(mentionsSuper)) return;

  const check = (member: Key, receiver: object): void => {
    // Reading a missing key from the methods object itself also reaches this proxy, and is not a use of `super`. For
    // such a read V8 sometimes passes the proxy as the receiver.
    if (receiver === object || receiver === trap) return;
    const target = nameOf(Object(receiver) as object);
    throw new ConcernError(
      "SUPER_IN_PLAIN_OBJECT",
      `${concern} uses super.${String(member)} on ${target}, but a plain object has no parent. Write .${side}Methods((parent) => ({ … })), with a new object on each call.`,
      { concern, target, member },
    );
  };
  const trap: object = new Proxy(Object.create(null) as object, {
    get: (_, key, receiver: object) => {
      check(key, receiver);
      return Reflect.get({}, key, receiver);
    },
    set: (_, key, value, receiver: object) => {
      check(key, receiver);
      return Reflect.set({}, key, value, receiver);
    },
  });
  Reflect.setPrototypeOf(object, trap);
}

const builtOnce = new WeakSet<object>();

/**
 * Throws if SWC has miscompiled `super` in the function of `.instanceMethods((parent) => …)`. When it targets ES5, SWC
 * keeps the object in one variable outside that function, so after a second call every host's `super` would mean the
 * last host's parent.
 */
export function checkCompiledSuper(concern: string, build: Function): void {
  if (builtOnce.has(build) && /^(?![^]*var _obj)[^]*prototype_of\S*\(_obj/.test(String(build))) {
    const message = `${concern} uses super, which SWC miscompiles for ES5. Use parent, or compile for a later target.`;
    throw new ConcernError("MISCOMPILED_SUPER", message, { concern });
  }
  builtOnce.add(build);
}
