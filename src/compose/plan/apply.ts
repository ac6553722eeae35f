import { type Definition, hasStep, type HookName } from "../../concern/definition.js";
import { definitionOf } from "../../concern/registry.js";
import { onRollback, transaction, transactionCount } from "../../state/transaction.js";
import { hookOwners, runHooks } from "./hooks.js";
import type { Layer, Mode } from "./layer.js";
import { layersOf } from "./lookup.js";
import { checkConstructorless, checkFields, type Plan, resolve } from "./resolver.js";

/** All that differs between `mix`, `include`, `prepend` and `extend`. */
export interface Site {
  readonly mode: Mode;
  readonly hook: HookName;
  /** What errors call the target. */
  readonly name: string;
  readonly target?: object;
  /** Why the target runs no constructor of ours, if it does not. */
  readonly constructorless?: string | undefined;
  /** Where lookup starts at present. */
  head(): object | null;
  install(layer: Layer): void;
  hookTarget(layer: Layer): object;
}

/** Tells the layers that this one needs that it has come (1) or gone (-1). */
export function countDependant(layer: Layer, change: 1 | -1): void {
  if (layer.needs.length === 0) return;
  const add = (amount: number): void => {
    for (const needed of layer.needs) {
      const dependants = (needed.dependants ??= new Map<string, number>());
      const count = (dependants.get(layer.label) ?? 0) + amount;
      if (count) dependants.set(layer.label, count);
      else dependants.delete(layer.label);
    }
  };
  add(change);
  onRollback(() => add(-change));
}

/** Applies concerns in order, all of them or none. `firstPosition` numbers them in errors. */
export function applyConcerns(site: Site, concerns: readonly unknown[], firstPosition: number): void {
  const { mode, name, target } = site;
  const roots = concerns.map((value, index) =>
    definitionOf(value, `Argument ${firstPosition + index} of ${mode} on ${name}`, name),
  );
  // Keeps a layer that a hook has excluded, so that the next plan does not bring it back for ever.
  const layers = new Map<Definition, Layer>();

  function makePlan(): Plan {
    const present = layersOf(site.head()).toReversed();
    for (const layer of present) layers.set(layer.definition, layer);
    const plan = resolve(roots, new Set(layers.keys()), name);
    if (site.constructorless) checkConstructorless(plan, name, site.constructorless);
    checkFields([...present.map((layer) => layer.definition), ...plan.keys()], plan, name);
    return plan;
  }

  /** Stops early, and returns false, when a hook has composed something and so outdated the plan. */
  function follow(plan: Plan): boolean {
    const plannedAt = transactionCount;
    for (const [definition, via = hookOwners.at(-1)] of plan) {
      const needs = definition.dependencies.map((dependency) => layers.get(dependency)!);
      const label = `${definition.name} on ${target ? name : `a class mixed from ${name}`}`;
      const layer: Layer = { definition, mode, target, via, links: [], needs, label };
      site.install(layer);
      layers.set(definition, layer);
      countDependant(layer, 1);
      if (hasStep(definition, site.hook)) runHooks(definition, site.hook, site.hookTarget(layer));
      if (transactionCount !== plannedAt) return false;
    }
    return true;
  }

  transaction(() => {
    while (!follow(makePlan()));
  });
}
