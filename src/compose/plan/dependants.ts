import { onRollback } from "../../state/transaction.js";
import type { Dependant, Layer } from "./layer.js";

/** How a layer appears among the dependants of another, and in the error when that one is excluded. */
export function labelOf({ definition, mode, host }: Dependant): string {
  return `${definition.name} on ${mode === "mix" ? `a class mixed from ${host}` : host}`;
}

/** Tells a layer that one which needs it has come (1) or gone (-1). */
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

/** Has a layer count its dependants. Those of `mix` cannot be excluded, so a program that only mixes goes without this code. */
export function makeExcludable(layer: Layer): void {
  layer.onNeeded = onNeeded;
}
