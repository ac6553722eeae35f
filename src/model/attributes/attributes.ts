import { asHelper, type Place, shippedConcerns, withInstaller } from "../../compose/shipped.js";
import { Concern, type ConcernFactory } from "../../concern/concern.js";
import type { Storage } from "../../concern/definition.js";
import { orderedFactory } from "../../concern/ordered-factory.js";
import { checkSurplus } from "../../support/arguments.js";
import { hotMethod } from "../hot-method.js";
import { reserveNames } from "../reserved-names.js";
import { defineAccessors } from "./accessors.js";
import { ATTRIBUTES, attributeNamed, checked, fault } from "./checks.js";
import { storageOf } from "./defaults.js";
import { prepareAssign } from "./generated-assign.js";
import { history, historyOf } from "./history.js";
import type { MakeAttributes, MakeFields } from "./inference.js";
import { prepareToJSON } from "./json.js";
import { type Declaration, declared, layouts, mergedAttributes } from "./layout.js";
import { definePrinter } from "./printing.js";
import { readSpecs } from "./specs.js";
import { defaultOnRead } from "./values.js";

const SharedMembers = /* @__PURE__ */ (() => {
  const defineAssign = hotMethod({ name: "assign", arity: 2, plans: layouts, prepare: prepareAssign });
  // Unlike other methods, `toJSON` accepts extra arguments, because `JSON.stringify` passes it a key.
  const defineToJSON = hotMethod({ name: "toJSON", plans: layouts, prepare: prepareToJSON });
  const concern = withInstaller(Concern("Attributes"), (place) => {
    place.declare(shippedConcerns, ATTRIBUTES);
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
          const layout = checked(layouts.forRecord(this), this);
          if (attributeNamed(layout, this, name).history) return historyOf(this, name);
          throw fault("NO_HISTORY", this, name, "keeps no history. Declare it with Attributes and history: true.");
        },
      })
      .classMethods({
        get attributeNames(): readonly string[] {
          return Object.freeze([...layouts.refresh(this.prototype).attributes.keys()]);
        },
      }),
  );
})();

function defaultOfField(record: object, name: string): unknown {
  return defaultOnRead(record, layouts.forRecord(record).attributes.get(name)!);
}

function declare(place: Place, specs: Declaration["specs"], isField: boolean): Storage | undefined {
  const { holder, prototype, isConstructed } = place;
  const declaration: Declaration = {
    specs,
    isField,
    prototype,
    isConstructed,
    isRole: !place.statics,
    checkedAt: -1,
    isContested: false,
  };
  const names = [...specs.keys()];
  reserveNames(place, "Attributes", names, "Rename the attribute");
  place.declare(declared, declaration);
  const all = mergedAttributes(prototype);
  const built = names.map((name) => all.get(name)!);
  if (isField) place.defineLazyFields(names.map((name) => [name, (record: object) => defaultOfField(record, name)]));
  else defineAccessors(place, declaration, built);
  return isConstructed ? storageOf(holder, declaration, built) : undefined;
}

/**
 * Builds the concern behind `Attributes(…)`, `Fields(…)` and `Enum(…)`. `name` is the concern's name, and `kind` says
 * whether the attributes are accessors or plain fields.
 */
export function declaring(name: string, kind: "Attributes" | "Fields", given: object): Concern {
  const [specs, isField] = [readSpecs(kind, given), kind === "Fields"];
  const claim = { factory: kind, keys: [...specs.keys()], areFields: isField };
  return withInstaller(Concern(name).dependsOn(SharedMembers), (place) => declare(place, specs, isField), claim);
}

function factoryOf(name: "Attributes" | "Fields"): never {
  const factory = orderedFactory((given: object, ...surplus: unknown[]) => {
    checkSurplus(name, 1, surplus);
    return declaring(name, name, given);
  });
  // This cast joins the runtime, which is loosely typed, to the public types.
  return Object.defineProperty(factory, "name", { value: name }) as never;
}

/**
 * Gives a class attributes that are ordinary fields, with defaults, and its instances `assign` and `toJSON`. `assign`
 * casts each value through its schema; a direct write is just a write. Several `Fields(…)` on one class add up.
 *
 * @example
 * import { z } from "zod";
 * class User extends mix(Fields({ name: { default: "" }, age: { default: 0, schema: z.coerce.number() } })) {}
 * console.log({ ...new User().assign({ age: "42" }) }); // => { name: '', age: 42 }
 */
export const Fields: ConcernFactory<MakeFields> = /* @__PURE__ */ factoryOf("Fields");

/**
 * Like `Fields`, but each attribute is an accessor, so that every write is cast, normalized and, if you ask, kept for
 * `historyOf`. Code that lists an object's keys does not find them. Several `Attributes(…)` on one class add up.
 *
 * @example
 * class User extends mix(Attributes({
 *   email: { default: "", normalize: (email) => email.toLowerCase(), history: true },
 *   roles: { default: (): string[] => [] },
 * })) {}
 * const user = new User().assign({ email: "ADA@example.com" });
 * console.log(JSON.stringify(user)); // => {"email":"ada@example.com","roles":[]}
 */
export const Attributes: ConcernFactory<MakeAttributes> = /* @__PURE__ */ factoryOf("Attributes");
