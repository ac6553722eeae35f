import type { PartialDeep } from "type-fest";
import { asHelper, prototypeFor, shippedConcerns, withInstaller } from "../compose/shipped.js";
import { Concern, type ConcernFactory } from "../concern/concern.js";
import { orderedFactory } from "../concern/ordered-factory.js";
import type { Frozen } from "../concern/types/frozen.js";
import { type CacheHolder, isCurrent } from "../state/class-cache.js";
import { checkPlainObject, checkSurplus } from "../support/arguments.js";
import { nameOf } from "../support/describe.js";
import { frozenCopy, type PlainObject } from "../support/plain-data.js";
import { mergeSettings } from "./merge.js";
import { configured, CONFIGURABLE, defaults, type Settled, settledConfig } from "./settings.js";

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

/**
 * What `configure` takes: any of the settings, at any depth. It is exported because it can appear in your `.d.ts`
 * files.
 *
 * @example
 * const small: PartialSettings<{ page: { size: number; order: string } }> = { page: { size: 5 } };
 */
export type PartialSettings<Settings> = PartialDeep<Settings>;

// `configure` takes the type of the settings from `this`. So a class with several `Configurable(…)` has one signature
// for all of them.
interface Configure {
  /**
   * Overrides settings for this class and its subclasses. Plain objects merge, and arrays replace.
   *
   * @example
   * class Feed extends mix(Configurable({ page: { size: 20, order: "new" } })) {}
   * Feed.configure({ page: { size: 50 } });
   * console.log(Feed.config.page); // => { size: 50, order: 'new' }
   */
  configure<Settings>(this: { readonly config: Settings }, settings: NoInfer<PartialSettings<Settings>>): void;
}

function readSettings(call: string, settings: object): PlainObject {
  checkPlainObject(call, settings);
  const copy = frozenCopy(settings) as PlainObject;
  // A trial merge makes settings that are too deep fail here, and not at each later read of `config`.
  mergeSettings({}, copy);
  return copy;
}

const SharedMembers = /* @__PURE__ */ (() =>
  asHelper(
    withInstaller(Concern("Configurable"), (place) => place.declare(shippedConcerns, CONFIGURABLE)).classMethods({
      get config(): PlainObject {
        const entry = (this as object as CacheHolder<Settled>)[settledConfig.key];
        return (isCurrent(entry, this) ? entry.value : settledConfig.refresh(this)).config;
      },

      configure(settings: object, ...surplus: unknown[]): void {
        const call = `${nameOf(this)}.configure`;
        checkSurplus(call, 1, surplus);
        configured.add(prototypeFor(CONFIGURABLE, this), readSettings(call, settings));
      },
    }),
  ))();

/**
 * Gives a class its settings as `config`, and the static method `configure` to change them. Settings are merged at
 * every depth, and frozen. A subclass inherits them, including later changes. Several `Configurable(…)` on one class
 * share one `config`.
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
> = /* @__PURE__ */ orderedFactory((given: object, ...surplus: unknown[]) => {
  checkSurplus("Configurable", 1, surplus);
  const settings = readSettings("Configurable", given);
  return withInstaller(Concern("Configurable").dependsOn(SharedMembers), (place) => place.declare(defaults, settings), {
    factory: "Configurable",
    keys: Reflect.ownKeys(settings),
  });
}) as never;
