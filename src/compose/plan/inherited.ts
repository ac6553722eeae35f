import { hasStep } from "../../concern/definition.js";
import { onRollback, transaction } from "../../state/transaction.js";
import { sharedKey } from "../../support/internal-keys.js";
import { chainOf, type Class, prototypeOf } from "../../support/objects.js";
import { runHooks } from "./hooks.js";
import type { Layer } from "./layer.js";
import { layersOf, realClassAt } from "./lookup.js";

/**
 * Code that a constructor runs before `super()`, with the class being constructed. It may return a function to run on
 * the finished instance.
 */
export type Prelude = (klass: Class) => ((instance: object) => void) | undefined;

/** For each layer, the subclasses for which its `inherited` hooks have already run. */
const seen = new WeakMap<Layer, WeakSet<Class>>();

/**
 * The key under which a prototype with an `inherited` hook holds `runInheritedHooks`. `finalize` calls the function
 * that it finds there, so it also works for a class made by another copy of this package.
 */
export const RUN_INHERITED: symbol = /* @__PURE__ */ sharedKey("inherited");

export function runInheritedHooks(descendant: Class): void {
  transaction(() => runDueHooks(descendant));
}

function runDueHooks(descendant: Class): void {
  for (const link of chainOf(descendant.prototype).toReversed()) {
    const klass = realClassAt(link);
    if (!klass) continue;
    for (const layer of layersOf(prototypeOf(link)).toReversed()) {
      if (layer.target === klass || !hasStep(layer.definition, "inherited")) continue;
      const classes = seen.get(layer) ?? new WeakSet();
      if (classes.has(klass)) continue;
      // Mark the class before the hook runs, so that a hook which calls `new` does not run again.
      seen.set(layer, classes.add(klass));
      onRollback(() => classes.delete(klass));
      runHooks(layer, "inherited", klass);
    }
  }
}

/**
 * A `new` that is running its class's `inherited` hooks. The `finishers` are called with the instance once it is built;
 * see `catchUp`.
 */
export interface WaitingInstance {
  readonly klass: Class;
  readonly finishers: ((instance: object) => void)[];
}

export const waitingInstances: WaitingInstance[] = [];

/** Makes the prelude that runs a class's `inherited` hooks before its first instance is built. */
export function finalizingPrelude(): Prelude {
  const ready = new WeakSet<Class>();
  return (klass) => {
    if (ready.has(klass)) return undefined;
    const finishers: WaitingInstance["finishers"] = [];
    waitingInstances.push({ klass, finishers });
    try {
      transaction(() => {
        ready.add(klass);
        onRollback(() => ready.delete(klass));
        runDueHooks(klass);
      });
    } finally {
      waitingInstances.pop();
    }
    return (instance) => finishers.forEach((finish) => finish(instance));
  };
}
