import { asHelper, type Place, readers, withInstaller } from "../../compose/shipped.js";
import { Concern, type ConcernFactory } from "../../concern/concern.js";
import type { Slots } from "../../concern/definition.js";
import { orderedFactory } from "../../concern/ordered-factory.js";
import { checkSurplus } from "../../support/surplus.js";
import { hotMethod } from "../hot-method.js";
import { reserveNames } from "../reserved-names.js";
import { defineAccessors } from "./accessors.js";
import { ATTRIBUTES, attributeNamed, checkLayout, fault } from "./checks.js";
import { slotsOf } from "./defaults.js";
import { history, historyOf } from "./history.js";
import type { MakeAttributes } from "./inference.js";
import { type Declaration, declared, layouts } from "./layout.js";
import { prepareAssign, prepareToJSON } from "./prepare.js";
import { definePrinter } from "./printing.js";
import { readSpecs } from "./specs.js";

const SharedMembers = /* @__PURE__ */ (() => {
  const defineAssign = hotMethod({ name: "assign", arity: 2, plans: layouts, prepare: prepareAssign });
  // It has no arity, since `JSON.stringify` passes it a key.
  const defineToJSON = hotMethod({ name: "toJSON", plans: layouts, prepare: prepareToJSON });
  const concern = withInstaller(Concern("Attributes"), (place) => {
    place.declare(readers, ATTRIBUTES);
    defineAssign(place);
    defineToJSON(place);
    definePrinter(place.holder);
  });
  return asHelper(
    concern
      .instanceMethods(history.members)
      .instanceMethods({
        historyOf(name: string, ...surplus: unknown[]): unknown[] {
          checkSurplus("historyOf", 1, surplus);
          const layout = layouts.forRecord(this);
          checkLayout(layout, this);
          if (attributeNamed(layout, this, name).history) return historyOf(this, name);
          throw fault("NO_HISTORY", this, name, "keeps no history. Declare it with history: true.");
        },
      })
      .classMethods({
        get attributeNames(): readonly string[] {
          return Object.freeze([...layouts.refresh(this.prototype).attributes.keys()]);
        },
      }),
  );
})();

function declare(place: Place, specs: Declaration["specs"]): Slots | undefined {
  const { holder, prototype, isConstructed } = place;
  const declaration: Declaration = { specs, prototype, isConstructed, checkedAt: -1, isContested: false };
  reserveNames(place, "Attributes", [...specs.keys()]);
  place.declare(declared, declaration);
  const built = defineAccessors(holder, declaration);
  return isConstructed ? slotsOf(holder, declaration, built) : undefined;
}

/**
 * Gives a class typed accessors with defaults, casting and history, and its instances `assign`,
 * `toJSON` and `historyOf`. Several `Attributes(…)` on one class add up.
 *
 * @example
 * class User extends mix(Attributes({
 *   email: { default: "", normalize: (email) => email.toLowerCase(), history: true },
 *   roles: { default: (): string[] => [] },
 * })) {}
 * const user = new User().assign({ email: "ADA@example.com" });
 * console.log(JSON.stringify(user)); // => {"email":"ada@example.com","roles":[]}
 */
export const Attributes: ConcernFactory<MakeAttributes> = /* @__PURE__ */ orderedFactory(
  (given: object, ...surplus: unknown[]) => {
    checkSurplus("Attributes", 1, surplus);
    const specs = readSpecs(given);
    return withInstaller(Concern("Attributes").dependsOn(SharedMembers), (place) => declare(place, specs), {
      factory: "Attributes",
      keys: [...specs.keys()],
    });
  },
) as never;
