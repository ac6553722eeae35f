import { initialValue, type Values } from "../../concern/definition.js";
import { fieldDescriptor, type Key, ownValue } from "../../support/objects.js";
import { assignToDraft, originalOfDraft } from "../../support/proxies.js";
import { isPrototype } from "../plan/lookup.js";

/**
 * Reads a lazy field on an Immer draft. The value is created on the original object first, so that both have the same
 * one and Immer can track edits inside it.
 */
function readInDraft(draft: object, original: object, key: Key): unknown {
  const value: unknown = Reflect.get(original, key);
  if (!Object.hasOwn(draft, key)) assignToDraft(draft, key, value);
  return Object.hasOwn(draft, key) ? Reflect.get(draft, key) : value;
}

/**
 * Defines an accessor for each field, which creates the real field on first use. It serves instances that no
 * constructor of ours has run for, such as those that existed before an `include`.
 */
export function defineLazyFields(fields: Values, prototype: object): void {
  for (const [key, initializer] of fields) {
    const ofFrozen = new WeakMap<object, unknown>();
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: object) {
        // Tools such as test spies read every key of a prototype. Creating the field there would make all instances
        // share one value.
        if (this === prototype || isPrototype(this)) return undefined;
        if (Object.hasOwn(this, key)) return ownValue(this, key);
        if (ofFrozen.has(this)) return ofFrozen.get(this);
        const original = originalOfDraft(this);
        if (original) return readInDraft(this, original, key);
        const value = initialValue(initializer, this);
        if (!Reflect.defineProperty(this, key, fieldDescriptor(value))) ofFrozen.set(this, value);
        return value;
      },
      set(this: object, value: unknown) {
        if (originalOfDraft(this)) assignToDraft(this, key, value);
        // On a frozen instance this throws, as writing a real field would. A sealed instance cannot get the property
        // but may be written to, so its value is kept aside.
        else if (Object.isExtensible(this) || Object.isFrozen(this))
          Object.defineProperty(this, key, fieldDescriptor(value));
        else ofFrozen.set(this, value);
      },
    });
  }
}
