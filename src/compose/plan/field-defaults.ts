import { hasOwnClass } from "../../concern/definition.js";
import { chainOf } from "../../support/objects.js";
import { layersAt, realClassAt } from "./lookup.js";

/**
 * Makes a test for whether a `Fields` default should overwrite the value that a new record already has under `key`. It
 * should if the value is `undefined`, or comes from the `.fields` of an earlier concern. It should not if a user's
 * class has set it.
 *
 * When a user's class lies between the two concerns, or the target is an existing object, either could have set the
 * value. Then it is overwritten only if it still equals the earlier concern's primitive default.
 */
export function replaceableValues(prototype: object, key: string): (value: unknown) => boolean {
  const isRole = layersAt(prototype)[0]?.mode === "extend";
  let isUntouched = !isRole;
  for (const link of chainOf(prototype)) {
    for (const { definition, mode } of layersAt(link)) {
      const field = definition.fields.findLast(([name]) => name === key);
      if (hasOwnClass(definition)) isUntouched = false;
      if (field && isRole === (mode === "extend"))
        return (value) => isUntouched || value === undefined || Object.is(value, field[1]);
    }
    if (realClassAt(link)) isUntouched = false;
  }
  return (value) => value === undefined;
}
