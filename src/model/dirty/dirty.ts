import { checkReachable, type Reader, readers, withInstaller } from "../../compose/shipped.js";
import { Concern } from "../../concern/concern.js";
import { hiddenSlot } from "../../state/hidden-slot.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { checkSurplus } from "../../support/surplus.js";
import { attributeNamed, checkLayout, checkUnhidden } from "../attributes/checks.js";
import { type Layout, layouts, tracking } from "../attributes/layout.js";
import { originals, store } from "../attributes/values.js";
import { reserveNames } from "../reserved-names.js";
import { type Change, changeOf, changesOf, currentValues } from "./changes.js";
import type { DirtyInstance } from "./types.js";

const DIRTY: Reader = { name: "Dirty", members: ["changesApplied", "restoreAttributes"] };
const MEMBERS = ["isChanged", "changes", "previousChanges", "changesApplied", "restoreAttributes"];

const previous = /* @__PURE__ */ hiddenSlot<Record<string, Change>>("previous changes");

const checked = new WeakSet<Layout>();

function layoutFor(record: object): Layout {
  const layout = layouts.forRecord(record);
  if (checked.has(layout)) {
    checkUnhidden(layout, record);
    return layout;
  }
  checkReachable(DIRTY, layout.prototype);
  if (layout.declarations.length === 0) {
    const target = nameOf(record);
    throw new ConcernError(
      "UNKNOWN_ATTRIBUTE",
      `Dirty tracks attributes, and ${target} has none, so it would never report a change. Declare them with Attributes.`,
      { concern: "Dirty", target },
    );
  }
  checkLayout(layout, record);
  checked.add(layout);
  return layout;
}

/**
 * Tracks changes to all of a class's `Attributes`, as ActiveModel::Dirty does. Dates compare by time and all else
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
    place.declare(tracking, true);
    reserveNames(place, "Dirty", MEMBERS);
  })
    .instanceMethods(originals.members)
    .instanceMethods(previous.members)
    .instanceMethods({
      isChanged(name?: string, ...surplus: unknown[]): boolean {
        checkSurplus("isChanged", 1, surplus);
        const layout = layoutFor(this);
        const asked = name === undefined ? [...layout.attributes.values()] : [attributeNamed(layout, this, name)];
        return asked.some((attribute) => changeOf(this, attribute));
      },

      get changes(): Record<string, Change> {
        return changesOf(this, layoutFor(this));
      },

      get previousChanges(): Record<string, Change> {
        const { attributes } = layoutFor(this);
        const entries = Object.entries(previous.read(this) ?? {}).filter(([name]) => attributes.has(name));
        return Object.fromEntries(entries.map(([name, [was, now]]) => [name, [was, now]]));
      },

      changesApplied(...surplus: unknown[]): void {
        checkSurplus("changesApplied", 0, surplus);
        const layout = layoutFor(this);
        previous.write(this, changesOf(this, layout));
        originals.write(this, currentValues(this, layout));
      },

      restoreAttributes(...names: string[]): void {
        const layout = layoutFor(this);
        const asked =
          names.length > 0 ? names.map((name) => attributeNamed(layout, this, name)) : layout.attributes.values();
        const changes = Array.from(new Set(asked), (attribute) => [attribute, changeOf(this, attribute)] as const);
        for (const [attribute, change] of changes) if (change) store(this, attribute, change[0]);
      },
    })
    // Nothing says what an existing object's defaults were, so its changes count from here.
    .extended((record) => {
      originals.note(record, currentValues(record, layouts.forRecord(record)));
      previous.note(record, undefined);
    }))() as never;
