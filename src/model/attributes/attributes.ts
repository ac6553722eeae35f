import { Concern, type ConcernFactory } from "../../concern/concern.js";
import { SETUP } from "../../concern/definition.js";
import { classCache } from "../../state/class-cache.js";
import { invalidArgument } from "../../support/arguments.js";
import { contributions } from "../../support/contributions.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError, type ConcernErrorCode } from "../../support/errors.js";
import { isObject, prototypeOf } from "../../support/objects.js";
import { readSpecs, type Spec } from "./specs.js";
import { allOrNothing, readAttribute, readHistory, writeAttribute } from "./store.js";
import type { AttributesClass, AttributesInstance, AttributeSpecs } from "./types.js";

type Specs = ReadonlyMap<string, Spec>;

const declared = /* @__PURE__ */ contributions<Specs>("attribute specs");

/** For each prototype, the specs in force: where a name is declared twice, the later one. */
const inForce = /* @__PURE__ */ classCache<object, Specs>(
  "attributes in force",
  (prototype) => new Map(declared.of(prototype).flatMap((specs) => [...specs])),
);

function fault(code: ConcernErrorCode, record: object, member: string, problem: string): ConcernError {
  const target = nameOf(record);
  return new ConcernError(code, `The attribute ${describe(member)} of ${target} ${problem}`, {
    concern: "Attributes",
    target,
    member,
  });
}

/** The record's specs, once it is known that every value has gone through its accessor. */
function checkedSpecs(record: object): Specs {
  const specs = inForce.refresh(prototypeOf(record)!);
  for (const name of specs.keys()) {
    if (!Object.hasOwn(record, name)) continue;
    const remedy = `Remove the field, or write "declare ${name}: …"; to change the default, declare the attribute again.`;
    throw fault(
      "HIDDEN_ATTRIBUTE",
      record,
      name,
      `is hidden by a class field, so its values bypass Attributes. ${remedy}`,
    );
  }
  return specs;
}

function specOf(record: object, specs: Specs, name: string): Spec {
  const spec = specs.get(name);
  if (spec) return spec;
  throw fault(
    "UNKNOWN_ATTRIBUTE",
    record,
    name,
    `is not declared. Use one of ${[...specs.keys()].join(", ")}, or add it to Attributes.`,
  );
}

const instanceMethods = {
  assign(values: object): object {
    if (!isObject(values) || Symbol.iterator in values)
      throw invalidArgument("assign", "an object of attribute values", values);
    const specs = checkedSpecs(this);
    const entries = Object.entries(values);
    for (const [name] of entries) specOf(this, specs, name);
    allOrNothing(this, () => Object.assign(this, Object.fromEntries(entries)));
    return this;
  },

  toJSON(): object {
    return Object.fromEntries([...checkedSpecs(this).keys()].map((name) => [name, Reflect.get(this, name)]));
  },

  historyOf(name: string): unknown[] {
    if (specOf(this, checkedSpecs(this), name).history) return readHistory(this, name);
    throw fault("NO_HISTORY", this, name, "keeps no history. Declare it with history: true.");
  },
};

const classMethods = {
  get attributeNames(): readonly string[] {
    return Object.freeze([...inForce.refresh(Reflect.get(this, "prototype") as object).keys()]);
  },
};

function computeDefaults(record: object, specs: Specs): void {
  const current = inForce.refresh(prototypeOf(record)!);
  for (const spec of specs.values()) if (!spec.lazy && current.get(spec.name) === spec) readAttribute(record, spec);
}

/**
 * An attribute with no default can be `undefined`. The detour through `infer` leaves no alias in a user's
 * declarations, and `& string` keeps TypeScript 7 from printing an empty spec, `{}`, as the value's type.
 */
type AttributesConcern<Values, Defaults> = {
  [Name in keyof Values & string]: unknown extends Defaults[Name & keyof Defaults]
    ? Values[Name] | undefined
    : Values[Name];
} extends infer Accessors extends object
  ? Concern<Accessors & AttributesInstance<Accessors>, AttributesClass>
  : never;

/**
 * Gives a class typed accessors with defaults, normalizing and history, and its instances `assign`,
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
export const Attributes: ConcernFactory<
  <Values, Defaults>(specs: AttributeSpecs<Values, Defaults>) => AttributesConcern<Values, Defaults>
> = /* @__PURE__ */ Concern.factory((given: object) => {
  const specs = readSpecs(given, Object.keys(instanceMethods));
  return Concern("Attributes")
    .accessors<Record<string, unknown>>([...specs.keys()], (name) => {
      const spec = specs.get(name)!;
      return {
        get() {
          return readAttribute(this, spec);
        },
        set(value) {
          writeAttribute(this, spec, value);
        },
      };
    })
    .instanceMethods(instanceMethods)
    .instanceMethods(declared.add(specs))
    .classMethods(classMethods)
    .fields({ [SETUP]: (record: object) => computeDefaults(record, specs) });
}) as never;
