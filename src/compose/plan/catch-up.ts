import { hasOwnClass } from "../../concern/definition.js";
import { addItem } from "../../state/edits.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf, type Class } from "../../support/objects.js";
import { waitingInstances } from "./inherited.js";
import type { Layer } from "./layer.js";

/**
 * An `inherited` hook may include a concern in the middle of `new`, when the instance is already past the place of
 * its constructor. Reading its lazy fields afterwards makes that instance the same as those that follow.
 */
export function catchUp({ definition, storages }: Layer, host: Class): void {
  for (const { klass, finishers } of waitingInstances) {
    if (!chainOf(klass.prototype).includes(host.prototype)) continue;
    if (hasOwnClass(definition)) {
      const [concern, target] = [definition.name, nameOf(klass)];
      throw new ConcernError(
        "NEEDS_FINALIZE",
        `An inherited hook included ${concern} in ${target} too late for its mixin's constructor to run. Call finalize(${target}) before the first new.`,
        { concern, target },
      );
    }
    addItem(finishers, (instance) => {
      // A later hook may have excluded the concern again.
      if (!(definition.marks[0] in instance)) return;
      for (const [key] of definition.fields) Reflect.get(instance, key);
      for (const storage of storages) storage.fill(instance);
    });
  }
}
