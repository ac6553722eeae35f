import { hasStep } from "../../concern/definition.js";
import { onRollback, transaction } from "../../state/transaction.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf, type Class, prototypeOf } from "../../support/objects.js";
import { runHooks } from "./hooks.js";
import type { Layer } from "./layer.js";
import { layersOf, realClassAt } from "./lookup.js";

/** Runs before `super()` with `new.target`. What it returns, if anything, runs on the new instance. */
export type Prelude = (klass: Class) => ((instance: object) => void) | undefined;

/** For each layer, the descendants that its `inherited` hooks have seen. */
const seen = new WeakMap<Layer, WeakSet<Class>>();

export function runInheritedHooks(descendant: Class): void {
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
      runHooks(layer, "inherited", klass);
    }
  }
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
      for (const { definition, slots } of added) {
        for (const [key] of definition.fields) Reflect.get(instance, key);
        slots?.fill(instance);
      }
    };
  };
}
