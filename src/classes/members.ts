import {
  chainOf,
  type Class,
  fieldDescriptor,
  isObject,
  type Key,
  methodDescriptor,
  ownDescriptors,
  prototypeOf,
} from "../support/objects.js";
import { metadataKey } from "../support/reflect-metadata.js";
import { forwardFields, FUNCTION_KEYS } from "./links.js";
import { shareMetadata } from "./metadata.js";

/**
 * An accessor for the host that reads a static field from the class, so that later changes show. Once the host assigns
 * the field, it has its own.
 */
function inheritedValue(klass: Class, key: Key, { enumerable = false }: PropertyDescriptor): PropertyDescriptor {
  return {
    enumerable,
    get: (): unknown => Reflect.get(klass, key),
    set(this: object, value: unknown) {
      Object.defineProperty(this, key, fieldDescriptor(value));
    },
  };
}

function staticOf(klass: Class, statics: object, key: Key, descriptor: PropertyDescriptor): PropertyDescriptor {
  if (key === metadataKey() && isObject(descriptor.value)) {
    // Standard decorators make a class's metadata inherit from its parent's. The copy has to inherit from what is
    // beneath it in the host.
    const beneath = Reflect.get(prototypeOf(statics)!, key) as object | undefined;
    return methodDescriptor(Object.create(beneath ?? null, Object.getOwnPropertyDescriptors(descriptor.value)));
  }
  return "value" in descriptor && typeof descriptor.value !== "function"
    ? inheritedValue(klass, key, descriptor)
    : descriptor;
}

/** For each object in a host's chain that has copied members, the class or the prototype that they were copied from. */
const copiedFrom = new WeakMap<object, object>();

function noteCopy(copy: object, owner: object): void {
  copiedFrom.set(copy, owner);
  const lineage = chainOf(owner);
  forwardFields(
    owner,
    chainOf(copy).filter((link) => !lineage.includes(copiedFrom.get(link) ?? link)),
  );
}

/**
 * Copies a class's instance members to `holder`, and its static members to `statics`. Under `extend` there is no
 * `statics`.
 */
export function copyMembers(klass: Class, holder: object, statics: object | undefined): void {
  for (const [key, descriptor] of ownDescriptors(klass.prototype)) {
    if (key !== "constructor") Object.defineProperty(holder, key, { ...descriptor, configurable: true });
  }
  noteCopy(holder, klass.prototype);
  shareMetadata(klass, "instance", holder);
  if (!statics) return;
  for (const [key, descriptor] of ownDescriptors(klass)) {
    if (FUNCTION_KEYS.includes(key)) continue;
    Object.defineProperty(statics, key, { ...staticOf(klass, statics, key, descriptor), configurable: true });
  }
  noteCopy(statics, klass);
  shareMetadata(klass, "class", statics);
}
