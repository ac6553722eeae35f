import { hasStep, type HookName } from "../../concern/definition.js";
import { definitionOf } from "../../concern/registry.js";
import { authors } from "../../state/declarations.js";
import { transaction, transactionCount } from "../../state/transaction.js";
import { checkFields, checkOthersPrivate, checkOwnPrivate } from "./checks.js";
import { runHooks } from "./hooks.js";
import type { Layer, Mode } from "./layer.js";
import { layersOf } from "./lookup.js";
import { type Planned, resolve } from "./resolver.js";

/** All that differs between `mix`, `include`, `prepend` and `extend`. */
export interface Site {
  readonly mode: Mode;
  readonly hook: HookName;
  /** What errors call the target. */
  readonly name: string;
  readonly target?: object;
  /** For a target that runs no constructor of ours, refuses what needs one. */
  readonly checkPlan?: ((planned: readonly Planned[], name: string) => void) | undefined;
  /** Where lookup starts at present. */
  head(): object | null;
  install(layer: Layer): void;
  hookTarget(layer: Layer): object;
}

/** A call whose hooks are running, with what it has yet to install. */
export interface Waiting {
  readonly site: Site;
  /** What the call was given. */
  readonly concerns: readonly unknown[];
  /** In reverse: the last in the list is installed next. */
  readonly planned: readonly Planned[];
}

export const waiting: Waiting[] = [];

/** Applies concerns in order, all of them or none. `firstPosition` numbers them in errors. */
export function applyConcerns(site: Site, concerns: readonly unknown[], firstPosition: number): void {
  const { mode, name, target, checkPlan } = site;
  const roots = concerns.map((value, index) =>
    definitionOf(value, `Argument ${firstPosition + index} of ${mode} on ${name}`, name, firstPosition === 1),
  );
  // By mark. A layer that a hook has excluded stays in here, or each new plan would apply it again, without end.
  const layers = new Map<symbol, Layer>();
  // The layers that the target has, the one nearest the base first.
  let present: Layer[];
  let inherited: Layer[] | undefined;

  function makePlan(): Planned[] {
    present = layersOf(site.head()).reverse();
    for (const layer of present) layers.set(layer.definition.marks[0], layer);
    inherited ??= [...present];
    const plan = resolve(roots, layers.keys(), name, (root, earlier) =>
      root.isRestated?.([...present, ...earlier], inherited!, target),
    );
    checkPlan?.(plan, name);
    checkFields(present, plan, name);
    return plan;
  }

  function install({ definition, via = (authors.at(-1) as Layer | undefined)?.definition }: Planned): void {
    const needs = definition.dependencies.map(({ marks }) => layers.get(marks[0])!);
    const layer: Layer = {
      definition,
      mode,
      target,
      via,
      links: [],
      storages: [],
      needs,
      host: name,
    };
    checkOwnPrivate(layer, present, site.head(), name);
    site.install(layer);
    checkOthersPrivate(layer, present, name);
    present.push(layer);
    layers.set(definition.marks[0], layer);
    for (const needed of layer.needs) needed.onNeeded?.(layer);
    if (hasStep(definition, site.hook)) runHooks(layer, site.hook, site.hookTarget(layer));
  }

  /** Stops early, and returns false, when a hook has composed something and so outdated the plan. */
  function follow(planned: Planned[]): boolean {
    const plannedAt = transactionCount;
    waiting.push({ site, concerns, planned: planned.reverse() });
    try {
      for (let next; (next = planned.pop());) {
        install(next);
        if (transactionCount === plannedAt) continue;
        roots.splice(0, next.rootIndex);
        return false;
      }
      return true;
    } finally {
      waiting.pop();
    }
  }

  transaction(() => {
    while (!follow(makePlan()));
  });
}
