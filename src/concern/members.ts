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

/** The properties of an object literal, described as a class would define them. */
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

/** Makes each function the reader of its field. Where no constructor supplies options, the initializer gives it `{}`. */
export function withReaders(fields: Values): Values {
  return fields.map(([key, value]) =>
    typeof value === "function" ? [key, (owner: object) => value(owner, {}), value as OptionReader] : [key, value],
  );
}

/**
 * `super` in an object literal reads from that object's prototype, and an object shared by all hosts
 * has no one parent. Giving it a prototype that throws catches exactly the real uses, where reading
 * the source would take strings, comments and nested classes for them.
 */
export function trapSuper(concern: string, side: Side, object: object, members: Members): void {
  const sources = members.flatMap(([, descriptor]) => Object.values(descriptor));
  const mentionsSuper = (source: unknown): boolean => typeof source === "function" && /super/i.test(sourceOf(source));
  if (!sources.some(mentionsSuper)) return;

  const check = (member: Key, receiver: object): void => {
    // A missing key that is read from the methods object itself also ends up here, and is no use of `super`. V8
    // sometimes passes the trap as the receiver of such a read.
    if (receiver === object || receiver === trap) return;
    const target = nameOf(Object(receiver) as object);
    throw new ConcernError(
      "SUPER_IN_PLAIN_OBJECT",
      `${concern} uses super.${String(member)} on ${target}, but a plain object has no parent. Write .${side}Methods((parent) => ({ … })), with a new object on each call.`,
      { concern, target, member },
    );
  };
  const trap: object = new Proxy(Object.create(null) as object, {
    get: (_, key, receiver: object) => (check(key, receiver), Reflect.get({}, key, receiver)),
    set: (_, key, value, receiver: object) => (check(key, receiver), Reflect.set({}, key, value, receiver)),
  });
  Reflect.setPrototypeOf(object, trap);
}

const builtOnce = new WeakSet<object>();

/**
 * For ES5, SWC makes `super` read a variable that holds the object, and declares it outside the function that makes
 * the object. Each host after the first would then take over the others' parent.
 */
export function checkCompiledSuper(concern: string, build: Function): void {
  if (builtOnce.has(build) && /^(?![^]*var _obj)[^]*prototype_of\S*\(_obj/.test(String(build))) {
    const message = `${concern} uses super, which SWC miscompiles for ES5. Use parent, or compile for a later target.`;
    throw new ConcernError("MISCOMPILED_SUPER", message, { concern });
  }
  builtOnce.add(build);
}
