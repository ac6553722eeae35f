import { prototypeFor, type ShippedConcern } from "../compose/shipped.js";
import { type ClassCache, classCache } from "../state/class-cache.js";
import { type Topic, newTopic, type Declared } from "../state/declarations.js";
import { observe } from "../state/revision.js";
import type { PlainObject } from "../support/plain-data.js";
import { mergeSettings } from "./merge.js";

export const CONFIGURABLE: ShippedConcern = { name: "Configurable", members: ["config", "configure"] };

export const defaults: Topic<PlainObject> = /* @__PURE__ */ newTopic<PlainObject>();
export const configured: Topic<PlainObject> = /* @__PURE__ */ newTopic<PlainObject>();

/** One step in working out a class's `config`: the settings in `list`, which one class declared, merged onto `base`. */
interface Overlay {
  readonly base: PlainObject;
  readonly list: readonly Declared<PlainObject>[];
  readonly count: number;
  /**
   * The last entry of `list` that was merged. If it is no longer at that position, a failed call has taken entries
   * back.
   */
  readonly last: Declared<PlainObject> | undefined;
  readonly merged: PlainObject;
}

export interface Settled {
  readonly overlays: readonly Overlay[];
  readonly config: PlainObject;
}

const NOTHING: PlainObject = /* @__PURE__ */ Object.freeze({});

/**
 * Brings an overlay up to date, merging only the entries that were added since `earlier`. If there are none, the result
 * has the same `merged` object, so that `config` keeps its identity.
 */
function advance(base: PlainObject, list: Overlay["list"], reorders: boolean, earlier: Overlay | undefined): Overlay {
  const holds = earlier?.base === base && list[earlier.count - 1] === earlier.last;
  const merged = list
    .slice(holds ? earlier.count : 0)
    .reduce((sum, { item }) => mergeSettings(sum, item, reorders), holds ? earlier.merged : base);
  return { base, list, count: list.length, last: list.at(-1), merged };
}

/**
 * Each class's merged settings. The cache is keyed by the class and not by its prototype, because `config` is static.
 */
export const settledConfig: ClassCache<Settled> = /* @__PURE__ */ classCache<Settled>("config", (klass, previous) => {
  const prototype = prototypeFor(CONFIGURABLE, klass);
  observe(prototype);
  const earlier = new Map(previous?.overlays.map((overlay) => [overlay.list, overlay]));
  const overlays: Overlay[] = [];
  for (const topic of [defaults, configured]) {
    for (const list of topic.listsOf(prototype)) {
      overlays.push(advance(overlays.at(-1)?.merged ?? NOTHING, list, topic === defaults, earlier.get(list)));
    }
  }
  return { overlays, config: overlays.at(-1)?.merged ?? NOTHING };
});
