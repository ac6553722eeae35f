import { layersAt, type Place } from "../../compose/shipped.js";
import { generateFor } from "../../state/class-cache.js";
import { newTopic } from "../../state/declarations.js";
import { describe } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf } from "../../support/objects.js";
import { reserveNames } from "../reserved-names.js";

/** Maps the name of each getter to the value that it tests for: `isDraft` to `"draft"`. */
export type Predicates = ReadonlyMap<string, string>;

type Getter = (this: Record<string, unknown>) => unknown;

const REMEDY = "Give the enum a prefix or a suffix";

const enums = /* @__PURE__ */ newTopic<{ readonly name: string; readonly predicates: Predicates }>();

/**
 * Makes getters such as `isDraft`. They are generated for each class, because one shared function would read many
 * different keys of many classes, which V8 cannot make fast.
 */
function gettersFor(holder: object, name: string, values: readonly string[]): Getter[] {
  const generated = generateFor<Getter[]>(
    holder,
    (_, quote) => `[${values.map((value) => `function(){return this[${quote(name)}]===${quote(value)}}`).join()}]`,
  );
  return (
    generated ??
    values.map(
      (value) =>
        function () {
          return this[name] === value;
        },
    )
  );
}

/**
 * A getter that asks the parent class. It is used when a subclass declares an enum again, so that an override of
 * `isDraft` in a class between the two still applies.
 */
function forwarding(parent: object, member: string, own: Getter): Getter {
  return function () {
    return member in parent ? Reflect.get(parent, member, this) : own.call(this);
  };
}

/**
 * Adds an enum's getters to a class. Throws if the class already has a member with one of those names, unless that
 * member is from an earlier declaration of the same enum.
 */
export function definePredicates(place: Place, name: string, predicates: Predicates): void {
  const { holder, prototype, layer } = place;
  const [concern, parent] = [`Enum(${describe(name)})`, place.parent()];
  reserveNames(place, concern, [...predicates.keys()], REMEDY);
  const earlier = new Map(enums.of(prototype).flatMap((each) => (each.name === name ? [...each.predicates] : [])));
  const layers = chainOf(prototype).flatMap(layersAt);
  const fields = new Set(layers.flatMap(({ definition }) => definition.fields.map(([key]) => key)));
  place.declare(enums, { name, predicates });

  const getters = gettersFor(holder, name, [...predicates.values()]);
  for (const [index, [member, value]] of [...predicates].entries()) {
    if (!earlier.has(member) && (member in parent || fields.has(member))) {
      const message = `The getter ${describe(member)} of ${concern} has the name of a member that ${layer.host} has already. ${REMEDY}.`;
      throw new ConcernError("RESERVED_MEMBER", message, { concern, target: layer.host, member });
    }
    const get = earlier.get(member) === value ? forwarding(parent, member, getters[index]!) : getters[index]!;
    Object.defineProperty(holder, member, { get, configurable: true });
  }
}
