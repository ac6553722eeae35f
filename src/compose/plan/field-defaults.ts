import { hasOwnClass } from "../../concern/definition.js";
import { chainOf } from "../../support/objects.js";
import { layersAt, realClassAt } from "./lookup.js";

/**
 * Tells the values of a field that the default of the concern at `prototype` takes the place of: `undefined`, and what an
 * earlier concern's `.fields` gave. A user's class between the two may have given another value, which is to stay. There
 * only a primitive default can be told from such a value. The same goes for an object that is given a role.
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
