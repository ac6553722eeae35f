import { initialValue, type Values } from "../../concern/definition.js";
import { classOfPrototype, fieldDescriptor, type Key, ownValue } from "../../support/objects.js";
import { assignToDraft, originalOfDraft } from "../../support/proxies.js";
import { layersByLink } from "../plan/layer.js";

/** The object that the draft was made from gets the value, so that the two agree and Immer drafts what is inside it. */
function readInDraft(draft: object, original: object, key: Key): unknown {
  const value: unknown = Reflect.get(original, key);
  if (!Object.hasOwn(draft, key)) assignToDraft(draft, key, value);
  return Object.hasOwn(draft, key) ? Reflect.get(draft, key) : value;
}

/** Stands in for fields on instances that no constructor of ours has seen, until their first use. */
export function defineLazyFields(fields: Values, prototype: object): void {
  for (const [key, initializer] of fields) {
    const ofFrozen = new WeakMap<object, unknown>();
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: object) {
        // Tools that walk prototypes read every key. A value kept there would be shared by all instances.
        if (this === prototype || layersByLink.has(this) || classOfPrototype(this)) return undefined;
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
        // A sealed instance may still be written to; a frozen one fails as it would with a real field.
        else if (Object.isExtensible(this) || Object.isFrozen(this))
          Object.defineProperty(this, key, fieldDescriptor(value));
        else ofFrozen.set(this, value);
      },
    });
  }
}
