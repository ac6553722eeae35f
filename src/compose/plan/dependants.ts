import { onRollback } from "../../state/transaction.js";
import type { Dependant, Layer } from "./layer.js";

/**
 * Describes a layer, as in "Audited on Post". The text is its key in another layer's `dependants`, and is shown if that
 * layer cannot be excluded.
 */
export function labelOf({ definition, mode, host }: Dependant): string {
  return `${definition.name} on ${mode === "mix" ? `a class mixed from ${host}` : host}`;
}

/** Adds 1 or -1 to the count of layers that depend on `needed`. */
export function countDependant(needed: Layer, dependant: Dependant, change: 1 | -1): void {
  const label = labelOf(dependant);
  const dependants = (needed.dependants ??= new Map<string, number>());
  const add = (amount: number): void => {
    const count = (dependants.get(label) ?? 0) + amount;
    if (count > 0) dependants.set(label, count);
    else dependants.delete(label);
  };
  add(change);
  onRollback(() => add(-change));
}

function onNeeded(this: Layer, dependant: Dependant): void {
  countDependant(this, dependant, 1);
}

/**
 * Makes a layer keep count of its dependants, which `exclude` needs. Layers from `mix` cannot be excluded and skip
 * this, so a program that only uses `mix` does not bundle the counting.
 */
export function makeExcludable(layer: Layer): void {
  layer.onNeeded = onNeeded;
}
