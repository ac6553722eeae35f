import {
  type MetadataEntry,
  holderOf,
  isDesignType,
  layerOwning,
  lostItems,
  ownerNameOf,
  possibleProperties,
  reflectEntriesOf,
  reflectEntry,
  standardEntriesOf,
} from "../compose/adoption.js";
import type { Place } from "../compose/shipped.js";
import type { Side } from "../concern/definition.js";
import { describe, nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { provideMetadata } from "../support/metadata-provider.js";
import { chainOf, type Class, isObject, type Key } from "../support/objects.js";
import { metadataOf, setMetadata } from "../support/reflect-metadata.js";

const PARAMETERS = "design:paramtypes";

function valuesAlong(holder: object, { ownOn }: MetadataEntry): unknown[] {
  return chainOf(holder)
    .map(ownOn)
    .filter((value) => value !== undefined);
}

/** For each object in a host's chain that has copied members, the class or the prototype whose metadata it shows. */
const copiedHolders = new WeakMap<object, object>();

/**
 * The constructor parameter types that a dependency injector should find for the host. The host takes the longest
 * parameter list, so these are the copied class's only if nothing beneath it has as many.
 */
function parametersFor(copied: object, link: object): unknown {
  const entry = reflectEntry("class", PARAMETERS);
  const others = chainOf(link).filter((holder) => !chainOf(copied).includes(copiedHolders.get(holder)!));
  const [own, beneath] = [entry.ownOn(copied), others.map(entry.ownOn).find(Array.isArray)];
  return Array.isArray(own) && beneath && beneath.length >= own.length ? beneath : own;
}

/** Makes what decorators have recorded about a class's instance side or static side show on the host's `link` too. */
export function shareMetadata(klass: Class, side: Side, link: object): void {
  const copied = holderOf(klass, side);
  copiedHolders.set(link, copied);
  const parameters = parametersFor(copied, link);
  const entriesAt = (property?: Key): [unknown, unknown][] =>
    metadataOf(copied, property).map(([key, value]) => [
      key,
      key === PARAMETERS && property === undefined ? (parameters ?? value) : value,
    ]);

  // Answering reflect-metadata on demand is preferred. Copying is the fallback, and it misses a decorated field that
  // has no initializer, since nothing on the class has its name.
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
 * Checks whether the metadata of a mixed-in class hides that of something beneath it in the host. Under `extends`, its
 * decorators might have joined the two. If a list of objects would be lost, such as guards, this throws. Any other
 * hidden entry may be meant as an override, and is only noted for `conflicts`. `lineage` is the class and then its
 * ancestors.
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
