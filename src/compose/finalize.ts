import { hasStep, initialValue, SETUP } from "../concern/definition.js";
import { onRollback, transaction } from "../state/transaction.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { chainOf, type Class, prototypeOf } from "../support/objects.js";
import type { Prelude } from "./layers/constructor.js";
import { runHooks } from "./plan/hooks.js";
import type { Layer } from "./plan/layer.js";
import { layersOf, realClassAt } from "./plan/lookup.js";
import { checkClass } from "./plan/targets.js";
import type { AnyClass } from "./types.js";

/** For each layer, the descendants that its `inherited` hooks have seen. */
const seen = new WeakMap<Layer, WeakSet<Class>>();

function runInheritedHooks(descendant: Class): void {
  for (const link of chainOf(descendant.prototype).toReversed()) {
    const klass = realClassAt(link);
    if (!klass) continue;
    for (const layer of layersOf(prototypeOf(link)).toReversed()) {
      if (layer.target === klass || !hasStep(layer.definition, "inherited")) continue;
      const classes = seen.get(layer) ?? new WeakSet();
      if (classes.has(klass)) continue;
      // Recorded first, since the hook may make an instance.
      seen.set(layer, classes.add(klass));
      onRollback(() => classes.delete(klass));
      runHooks(layer.definition, "inherited", klass);
    }
  }
}

/**
 * Runs the `inherited` hooks that are still due for a class and its ancestors, parents first. They
 * also run before a class's first instance is built, so call this when you need them sooner. It
 * serves as a class decorator too, standard or legacy.
 *
 * @example
 * const Registered = Concern("Registered").inherited((klass) => console.log(klass.name));
 * class Job extends mix(Registered) {}
 * finalize(Job); // => Job
 */
export function finalize<Target extends AnyClass>(
  klass: Target,
  context?: { addInitializer(initializer: (this: Target) => void): void },
): Target {
  checkClass("finalize", klass);
  // A standard decorator runs before the class's static fields are set, and its initializer after.
  if (context?.addInitializer) {
    context.addInitializer(function () {
      finalize(this);
    });
  } else transaction(() => runInheritedHooks(klass));
  return klass;
}

/** Finalizes a class in the middle of `new`, and returns the layers that the hooks included. */
function finalizeDuringConstruction(klass: Class): Layer[] {
  const before = new Set(layersOf(klass.prototype));
  runInheritedHooks(klass);
  const added = layersOf(klass.prototype).filter((layer) => layer.mode === "include" && !before.has(layer));
  const concern = added.find((layer) => hasStep(layer.definition, "mixin"))?.definition.name;
  if (!concern) return added.toReversed();
  const target = nameOf(klass);
  throw new ConcernError(
    "NEEDS_FINALIZE",
    `An inherited hook included ${concern} in ${target} too late for its mixin's constructor to run. Call finalize(${target}) before the first new.`,
    { concern, target },
  );
}

/** Finalizes each class before its first instance is built. */
export function finalizingPrelude(): Prelude {
  const ready = new WeakSet<Class>();
  return (klass) => {
    if (ready.has(klass)) return undefined;
    const added = transaction(() => {
      ready.add(klass);
      onRollback(() => ready.delete(klass));
      return finalizeDuringConstruction(klass);
    });
    // This instance is already past the constructors of the added layers. Reading their lazy fields
    // makes it the same as the instances that follow.
    return (instance) => {
      for (const [key, initializer] of added.flatMap((layer) => layer.definition.fields)) {
        if (key === SETUP) initialValue(initializer, instance);
        else Reflect.get(instance, key);
      }
    };
  };
}
