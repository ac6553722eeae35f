import { initialValue, type Values } from "../../concern/definition.js";
import { classOfPrototype, fieldDescriptor, ownValue } from "../../support/objects.js";

/** Stands in for fields on instances that no constructor of ours has seen, until their first use. */
export function defineLazyFields(fields: Values, prototype: object): void {
  for (const [key, initializer] of fields) {
    const ofFrozen = new WeakMap<object, unknown>();
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: object) {
        // Tools that walk prototypes read every key. A value kept there would be shared by all instances.
        if (this === prototype || classOfPrototype(this)) return undefined;
        if (Object.hasOwn(this, key)) return ownValue(this, key);
        if (ofFrozen.has(this)) return ofFrozen.get(this);
        const value = initialValue(initializer, this);
        if (!Reflect.defineProperty(this, key, fieldDescriptor(value))) ofFrozen.set(this, value);
        return value;
      },
      set(this: object, value: unknown) {
        // A sealed instance may still be written to; a frozen one fails as it would with a real field.
        if (Object.isExtensible(this) || Object.isFrozen(this))
          Object.defineProperty(this, key, fieldDescriptor(value));
        else ofFrozen.set(this, value);
      },
    });
  }
}
