import { checkOneCopy, checkReachable, type Reader, readers, withInstaller } from "../../compose/shipped.js";
import { Concern } from "../../concern/concern.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { internalName } from "../../support/internal-keys.js";
import { checkSurplus } from "../../support/surplus.js";
import { attributeNamed, ATTRIBUTES, checked, checkValues } from "../attributes/checks.js";
import { isDeferred, type Layout, layouts, tracking } from "../attributes/layout.js";
import { hasColumn, storedValues } from "../attributes/rows.js";
import { hasValue, originals, otherFieldsOf } from "../attributes/values.js";
import { hotGetter, type Implementation } from "../hot-method.js";
import { reserveNames } from "../reserved-names.js";
import { type Change, changeOf, changeTo, comesFromChange, prepareChanges, restore } from "./changes.js";
import type { DirtyInstance } from "./types.js";

const DIRTY: Reader = { name: "Dirty", members: ["changesApplied", "restoreAttributes"] };
const MEMBERS = ["isChanged", "changes", "previousChanges", "changesApplied", "restoreAttributes"];

/** Where `originals` has the previous changes. */
const PREVIOUS = /* @__PURE__ */ internalName("previous changes");

function prepare(layout: Layout): Implementation {
  checkReachable(DIRTY, layout.prototype);
  if (layout.declarations.length > 0) return prepareChanges(layout);
  checkOneCopy(ATTRIBUTES, layout.prototype);
  const target = nameOf({ __proto__: layout.prototype });
  const message = `Dirty tracks attributes, and ${target} has none, so it would never report a change. Declare them with Attributes or Fields.`;
  throw new ConcernError("UNKNOWN_ATTRIBUTE", message, { concern: "Dirty", target });
}

const defineChanges = /* @__PURE__ */ hotGetter({ name: "changes", plans: layouts, prepare });

function layoutFor(record: object): Layout {
  const layout = layouts.forRecord(record);
  layout.changes ??= prepare(layout);
  return checked(layout, record);
}

/** Takes `sent`, or else the present values, as the originals. */
function applyChanges(record: object, sent: unknown): void {
  const layout = layoutFor(record);
  const attributes = [...layout.attributes.values()];
  if (sent !== undefined) checkValues("changesApplied", sent);
  // An overwritten lazy default that was not sent stays a change. Its original has to come from the old originals.
  if (sent) for (const attribute of attributes) if (isDeferred(attribute)) changeOf(record, attribute);
  const applied = attributes.filter((each) => (sent ? hasColumn(sent, each.name) : hasValue(record, each)));
  const values = sent
    ? Object.fromEntries(applied.map(({ name }) => [name, sent[name]]))
    : storedValues(record, applied, true);
  const previous: Record<string, Change> = {};
  for (const attribute of applied) {
    const change = changeTo(record, attribute, values[attribute.name]);
    if (change) previous[attribute.name] = change;
  }
  originals.write(record, {
    ...originals.peek(record),
    ...values,
    ...otherFieldsOf(layout, record),
    [PREVIOUS]: previous,
  });
}

/**
 * Tracks changes to all of a class's `Fields` and `Attributes`, as ActiveModel::Dirty does. Dates compare by time and all else
 * by `Object.is`, so a change in place is not seen.
 *
 * @example
 * class Post extends mix(Attributes({ title: { default: "" } }), Dirty) {}
 * const post = new Post().assign({ title: "Hello" });
 * console.log(post.changes); // => { title: [ '', 'Hello' ] }
 * post.changesApplied();
 * console.log(post.isChanged()); // => false
 */
export const Dirty: Concern<DirtyInstance> = /* @__PURE__ */ (() =>
  withInstaller(Concern("Dirty"), (place) => {
    place.declare(readers, DIRTY);
    place.declare(tracking, { comesFromChange });
    reserveNames(place, "Dirty", MEMBERS);
    defineChanges(place);
  })
    .instanceMethods(originals.members)
    .instanceMethods({
      isChanged(name?: string, ...surplus: unknown[]): boolean {
        checkSurplus("isChanged", 1, surplus);
        const layout = layoutFor(this);
        const asked = name === undefined ? [...layout.attributes.values()] : [attributeNamed(layout, this, name)];
        return asked.some((attribute) => changeOf(this, attribute));
      },

      get previousChanges(): Record<string, Change> {
        const { attributes } = layoutFor(this);
        const previous = (originals.read(this)?.[PREVIOUS] ?? {}) as Record<string, Change>;
        const entries = Object.entries(previous).filter(([name]) => attributes.has(name));
        return Object.fromEntries(entries.map(([name, [was, now]]) => [name, [was, now]]));
      },

      changesApplied(sent?: unknown, ...surplus: unknown[]): void {
        checkSurplus("changesApplied", 1, surplus);
        applyChanges(this, sent);
      },

      restoreAttributes(...names: string[]): void {
        const layout = layoutFor(this);
        const asked =
          names.length > 0 ? names.map((name) => attributeNamed(layout, this, name)) : layout.attributes.values();
        for (const attribute of [...new Set(asked)].filter((each) => changeOf(this, each))) restore(this, attribute);
      },
    })
    // Nothing says what an existing object's defaults were, so its changes count from here.
    .extended((record) => {
      // An attribute that has no slot yet is left out, since a later concern of this call may give it another default.
      const attributes = [...layouts.forRecord(record).attributes.values()];
      const present = attributes.filter(({ slot }) => Object.hasOwn(record, slot));
      originals.note(record, storedValues(record, present, true));
    }))() as never;
