import {
  type Entry,
  holderOf,
  isDesignType,
  layerOwning,
  lostItems,
  ownerNameOf,
  type Place,
  possibleProperties,
  reflectEntriesOf,
  reflectEntry,
  standardEntriesOf,
} from "../compose/shipped.js";
import type { Side } from "../concern/definition.js";
import { describe, nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { provideMetadata } from "../support/metadata-provider.js";
import { chainOf, type Class, isObject, type Key } from "../support/objects.js";
import { metadataOf, setMetadata } from "../support/reflect-metadata.js";

const PARAMETERS = "design:paramtypes";

function valuesAlong(holder: object, { ownOn }: Entry): unknown[] {
  return chainOf(holder)
    .map(ownOn)
    .filter((value) => value !== undefined);
}

/** For each link of a host, the class or prototype that it stands for. */
const originals = new WeakMap<object, object>();

/** The host's constructor takes the longest list of parameters, the base's or a class's. An injector has to find that one. */
function parametersFor(original: object, link: object): unknown {
  const entry = reflectEntry("class", PARAMETERS);
  const others = chainOf(link).filter((holder) => !chainOf(original).includes(originals.get(holder)!));
  const [own, beneath] = [entry.ownOn(original), others.map(entry.ownOn).find(Array.isArray)];
  return Array.isArray(own) && beneath && beneath.length >= own.length ? beneath : own;
}

/** Makes what decorators have recorded about one side of a class show on a host's link too. */
export function shareMetadata(klass: Class, side: Side, link: object): void {
  const original = holderOf(klass, side);
  originals.set(link, original);
  const parameters = parametersFor(original, link);
  const entriesAt = (property?: Key): [unknown, unknown][] =>
    metadataOf(original, property).map(([key, value]) => [
      key,
      key === PARAMETERS && property === undefined ? (parameters ?? value) : value,
    ]);

  // A decorated field with no initializer is nowhere to be found on the class, so copying, the last resort, misses it.
  const isProvided = provideMetadata(link, {
    entriesAt(property) {
      const entries = entriesAt(property);
      return entries.length > 0 ? new Map(entries) : undefined;
    },
  });
  for (const property of isProvided ? [] : possibleProperties(klass, side)) {
    for (const [key, value] of entriesAt(property)) setMetadata(link, key, value, property);
  }
}

/**
 * A class's decorators ran before it had a host, so an entry of theirs hides the host's where `extends` may have joined
 * the two. A lost guard or injection is refused. Any other entry may be meant to replace, and is left to `conflicts`.
 * `lineage` is the class and its ancestors, whose members are all in place.
 */
export function checkHiddenMetadata(lineage: readonly Class[], { holder, statics, layer }: Place): void {
  const klass = lineage[0]!;
  const entries = lineage.flatMap((each) => [
    ...reflectEntriesOf(each, "instance"),
    ...(statics ? [...reflectEntriesOf(each, "class"), ...standardEntriesOf(each)] : []),
  ]);
  for (const entry of entries.filter((each) => !isDesignType(each))) {
    const { side, key, ownOn } = entry;
    const top = side === "instance" ? holder : statics!;
    const [own, [found]] = [valuesAlong(holderOf(klass, side), entry), valuesAlong(top, entry)];
    const hidden = chainOf(top).find((link) => ![undefined, ...own].includes(ownOn(link)));
    if (!hidden || !own.includes(found)) continue;
    const beneath = ownOn(hidden);
    const lost = lostItems(found, beneath);
    if (lost.length === 0) continue;

    if ([found, beneath].every((value) => Array.isArray(value) || value instanceof Set) && lost.some(isObject)) {
      const [concern, owner] = [nameOf(klass), ownerNameOf(hidden, holder)];
      throw new ConcernError(
        "HIDDEN_METADATA",
        `${concern} would hide the list ${describe(key)} of ${owner}, which its decorators could not see. Mix in a subclass of ${concern} that repeats the decorators of ${owner}.`,
        { concern, target: layer.host },
      );
    }
    const member = typeof key === "symbol" || typeof key === "string" ? key : describe(key);
    const noted = (layer.hiddenEntries ??= []);
    if (!noted.some((each) => each.key === member && each.side === side))
      noted.push({ key: member, side, owner: layerOwning(hidden, holder)?.definition });
  }
}
