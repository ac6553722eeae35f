import { hasStep } from "../../concern/definition.js";
import { onRollback, transaction } from "../../state/transaction.js";
import { sharedKey } from "../../support/internal-keys.js";
import { chainOf, type Class, prototypeOf } from "../../support/objects.js";
import { runHooks } from "./hooks.js";
import type { Layer } from "./layer.js";
import { layersOf, realClassAt } from "./lookup.js";

/** Runs before `super()` with `new.target`. What it returns, if anything, runs on the new instance. */
export type Prelude = (klass: Class) => ((instance: object) => void) | undefined;

/** For each layer, the descendants that its `inherited` hooks have seen. */
const seen = new WeakMap<Layer, WeakSet<Class>>();

/** On a link whose concern has an `inherited` hook, the `runInheritedHooks` of the copy of this package that applied it. */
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
      // Recorded before the hook runs. If it makes an instance, that must not run the hook again.
      seen.set(layer, classes.add(klass));
      onRollback(() => classes.delete(klass));
      runHooks(layer, "inherited", klass);
    }
  }
}

/** An instance that is waiting for its class's `inherited` hooks, and what to do with it once it is built. */
export interface WaitingInstance {
  readonly klass: Class;
  readonly finishers: ((instance: object) => void)[];
}

export const waitingInstances: WaitingInstance[] = [];

/** Finalizes each class before its first instance is built. */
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
