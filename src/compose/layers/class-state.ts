import { initialValue } from "../../concern/definition.js";
import { editProperty } from "../../state/edits.js";
import { onRollback } from "../../state/transaction.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import type { Key } from "../../support/objects.js";
import { frozenCopy } from "../../support/plain-data.js";

/**
 * A class attribute. A subclass that assigns gets an accessor of its own, so a read is ordinary
 * inheritance and one closure variable: no walk up the hierarchy and no cache to keep right.
 */
export function classAttribute(concern: string, member: Key, owner: object, initial: unknown): PropertyDescriptor {
  let value = initial;
  return {
    configurable: true,
    get: () => value,
    set(this: object, given: unknown) {
      if (!Object.isExtensible(this)) {
        const target = nameOf(this);
        throw new ConcernError(
          "FROZEN_TARGET",
          `${target} is frozen, so it cannot take its own ${String(member)} of ${concern}. Assign before freezing.`,
          { concern, target, member },
        );
      }
      const copy = frozenCopy(given);
      if (this !== owner) return editProperty(this, member, classAttribute(concern, member, this, copy));
      const previous = value;
      onRollback(() => (value = previous));
      value = copy;
    },
  };
}

/** A class field: one value for each class, made on first use. */
export function classField(initializer: unknown): PropertyDescriptor {
  const values = new WeakMap<object, unknown>();
  function set(this: object, value: unknown): void {
    const previous = values.get(this);
    onRollback(values.has(this) ? () => values.set(this, previous) : () => values.delete(this));
    values.set(this, value);
  }
  return {
    configurable: true,
    get(this: object) {
      if (!values.has(this)) values.set(this, initialValue(initializer, this));
      return values.get(this);
    },
    set,
  };
}
