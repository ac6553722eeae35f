import type { PartialDeep } from "type-fest";
import { Concern, type ConcernFactory } from "../concern/concern.js";
import type { Frozen } from "../concern/frozen.js";
import { type CacheHolder, classCache, isCurrent } from "../state/class-cache.js";
import { declarations } from "../state/declarations.js";
import { checkPlainObject } from "../support/arguments.js";
import { contributions } from "../support/contributions.js";
import { nameOf } from "../support/describe.js";
import { frozenCopy, type PlainObject } from "../support/plain-data.js";
import { sameItems } from "../support/same-items.js";
import { mergeSettings } from "./merge.js";

/**
 * The class members that `Configurable` adds.
 *
 * @example
 * const pageSizeOf = (klass: ConfigurableClass<{ pageSize: number }>): number => klass.config.pageSize;
 */
export interface ConfigurableClass<Settings extends object> extends Configure {
  /** The defaults, overlaid with what this class and its ancestors have configured. Frozen. */
  readonly config: { readonly [Key in keyof Settings]: Frozen<Settings[Key]> };
}

// Typed through `this`, so that several `Configurable(…)` on one class share one signature.
interface Configure {
  /**
   * Overrides settings for this class and its subclasses. Plain objects merge, and arrays replace.
   *
   * @example
   * class Feed extends mix(Configurable({ page: { size: 20, order: "new" } })) {}
   * Feed.configure({ page: { size: 50 } });
   * console.log(Feed.config.page); // => { size: 50, order: 'new' }
   */
  configure<Settings>(this: { readonly config: Settings }, settings: NoInfer<PartialDeep<Settings>>): void;
}

interface Merged {
  readonly sources: readonly PlainObject[];
  readonly config: PlainObject;
}

const defaults = /* @__PURE__ */ contributions<PlainObject>("config defaults");
const overrides = /* @__PURE__ */ declarations<PlainObject>();

const cache = /* @__PURE__ */ classCache<object, Merged>("config", (klass, previous) => {
  const sources = [...defaults.of(klass), ...overrides.of(klass)];
  // `config` keeps its identity until one of its own sources changes.
  if (previous && sameItems(previous.sources, sources)) return previous;
  return { sources, config: sources.reduce((merged, source) => mergeSettings(merged, source), {}) };
});

const classMethods = {
  get config(): PlainObject {
    const entry = (this as CacheHolder<Merged>)[cache.key];
    return (isCurrent(entry, this) ? entry.value : cache.refresh(this)).config;
  },

  configure(settings: object): void {
    checkPlainObject(`${nameOf(this)}.configure`, settings);
    overrides.add(this, frozenCopy(settings) as PlainObject);
  },
};

/**
 * Gives a class `config` and the macro `configure`. Settings are deep-merged, frozen and inherited
 * live. Several `Configurable(…)` on one class merge into one config.
 *
 * @example
 * class Feed extends mix(Configurable({ pageSize: 20, cache: true })) {}
 * class AdminFeed extends Feed {
 *   static { this.configure({ pageSize: 50 }); }
 * }
 * Feed.configure({ cache: false });
 * console.log(AdminFeed.config); // => { pageSize: 50, cache: false }
 */
export const Configurable: ConcernFactory<
  <Settings extends object>(defaults: Settings) => Concern<{}, ConfigurableClass<Settings>>
> = /* @__PURE__ */ Concern.factory((settings: object) => {
  checkPlainObject("Configurable", settings);
  return Concern("Configurable")
    .classMethods(classMethods)
    .classMethods(defaults.add(frozenCopy(settings) as PlainObject));
}) as never;
