import {
  checkOneCopy,
  checkReachable,
  type ShippedConcern,
  shippedConcerns,
  withInstaller,
} from "../../compose/shipped.js";
import { Concern } from "../../concern/concern.js";
import { checkSurplus } from "../../support/arguments.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { internalName } from "../../support/internal-keys.js";
import { attributeNamed, ATTRIBUTES, checked, checkValues } from "../attributes/checks.js";
import { snapshotOf } from "../attributes/content.js";
import { type Attribute, type Layout, layouts, type Tracker, tracking } from "../attributes/layout.js";
import { originals } from "../attributes/originals.js";
import { hasColumn, storedValues } from "../attributes/rows.js";
import { hasValue, valueOf } from "../attributes/values.js";
import { hotGetter, type Implementation } from "../hot-method.js";
import { reserveNames } from "../reserved-names.js";
import { type Change, changeOf, changeTo, prepareChanges, restore, snapshotOfChange } from "./changes.js";
import { beforeLazyWrite, readDefault } from "./lazy-originals.js";
import { otherFieldsOf } from "./past-default.js";
import type { DirtyInstance } from "./types.js";

const DIRTY: ShippedConcern = { name: "Dirty", members: ["changesApplied", "restoreAttributes"] };
const TRACKER: Tracker = { readDefault, beforeLazyWrite, otherFieldsOf };
const MEMBERS = ["isChanged", "changes", "previousChanges", "changesApplied", "restoreAttributes"];

/** The key under which a record's originals also hold its `previousChanges`. */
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

/**
 * Does the work of `changesApplied(sent)`: the values in `sent`, or without it the record's present values, become the
 * new originals.
 */
function applyChanges(record: object, sent: unknown): void {
  const layout = layoutFor(record);
  if (sent !== undefined) checkValues("changesApplied", sent);
  // A lazy attribute that was overwritten, and is missing from `sent`, stays changed. Its original depends on the old
  // originals, so work it out before they are replaced.
  if (sent) for (const attribute of layout.deferred) changeOf(record, attribute);

  const applied: [Attribute, unknown][] = [];
  for (const attribute of layout.attributes.values()) {
    if (!(sent ? hasColumn(sent, attribute.name) : hasValue(record, attribute))) continue;
    applied.push([attribute, snapshotOf(attribute, sent ? sent[attribute.name] : valueOf(record, attribute))]);
  }
  const known = originals.read(record);
  const previous: Record<string, Change> = {};
  for (const [attribute, value] of applied) {
    const change = changeTo(record, attribute, value, known);
    if (change) previous[attribute.name] = change;
  }

  const next: Record<string, unknown> = Object.assign({}, originals.peek(record));
  for (const [{ name }, value] of applied) next[name] = value;
  Object.assign(next, otherFieldsOf(layout, record));
  next[PREVIOUS] = previous;
  originals.write(record, next);
}

/**
 * Tracks changes to all of a class's `Fields` and `Attributes`. Dates compare by time and all else by `Object.is`, so an edit
 * inside an array or an object is seen only if the attribute has `deep: true`.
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
    place.declare(shippedConcerns, DIRTY);
    place.declare(tracking, TRACKER);
    reserveNames(place, "Dirty", MEMBERS);
    defineChanges(place);
  })
    .instanceMethods(originals.members)
    .instanceMethods({
      isChanged(name?: string, ...surplus: unknown[]): boolean {
        checkSurplus("isChanged", 1, surplus);
        const layout = layoutFor(this);
        if (name !== undefined) return !!changeOf(this, attributeNamed(layout, this, name));
        const known = originals.read(this);
        for (const attribute of layout.attributes.values()) if (changeOf(this, attribute, known)) return true;
        return false;
      },

      get previousChanges(): Record<string, Change> {
        const { attributes } = layoutFor(this);
        const previous = (originals.read(this)?.[PREVIOUS] ?? {}) as Record<string, Change>;
        const copy: Record<string, Change> = {};
        for (const name of Object.keys(previous)) {
          // `exclude` may have removed the attribute since the save.
          const attribute = attributes.get(name);
          if (attribute) copy[name] = snapshotOfChange(attribute, previous[name]!);
        }
        return copy;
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
    // When `extend` adds `Dirty` to an existing object, its earlier values are unknown, so its present values become
    // the originals.
    .extended((record) => {
      // An attribute with no stored value yet is left out, because a later concern in the same `extend` call may give
      // it another default.
      const attributes = [...layouts.forRecord(record).attributes.values()];
      const present = attributes.filter(({ slot }) => Object.hasOwn(record, slot));
      originals.note(record, storedValues(record, present));
    }))() as never;
