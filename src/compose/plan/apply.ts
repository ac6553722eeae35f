import { hasStep, type HookName } from "../../concern/definition.js";
import { definitionOf } from "../../concern/registry.js";
import { authors } from "../../state/declarations.js";
import { transaction, transactionCount } from "../../state/transaction.js";
import { checkFields, checkOthersPrivate, checkOwnPrivate } from "./checks.js";
import { runHooks } from "./hooks.js";
import type { Layer, Mode } from "./layer.js";
import { layersOf } from "./lookup.js";
import { type Planned, resolve } from "./resolver.js";

/**
 * What one call of `mix`, `include`, `prepend` or `extend` gives to `applyConcerns`: its target, and how to install a
 * concern there.
 */
export interface Site {
  readonly mode: Mode;
  readonly hook: HookName;
  /** The target's name, for errors. */
  readonly name: string;
  readonly target?: object;
  /**
   * Throws if a planned concern needs a constructor. It is set only where the target cannot have one, as under
   * `prepend`.
   */
  readonly checkPlan?: ((planned: readonly Planned[], name: string) => void) | undefined;
  /** The object at which lookup of instance members starts now. Under `mix` it changes as each concern is added. */
  head(): object | null;
  install(layer: Layer): void;
  hookTarget(layer: Layer): object;
}

/** A call of `applyConcerns` that is in progress, with the concerns that it has yet to install. */
export interface Waiting {
  readonly site: Site;
  /** The concerns as they were passed to the call. */
  readonly concerns: readonly unknown[];
  /** The concerns still to install, in reverse order: the last in the list is next. */
  readonly planned: readonly Planned[];
}

export const waiting: Waiting[] = [];

/**
 * Applies concerns and their dependencies in order. If anything throws, nothing is changed. `firstPosition` is the
 * argument number of the first concern, for errors.
 */
export function applyConcerns(site: Site, concerns: readonly unknown[], firstPosition: number): void {
  const { mode, name, target, checkPlan } = site;
  const roots = concerns.map((value, index) =>
    definitionOf(value, `Argument ${firstPosition + index} of ${mode} on ${name}`, name, firstPosition === 1),
  );
  // Every layer that the target has had during this call, by its concern's mark. One that a hook has excluded stays
  // here, or each new plan would apply it again, without end.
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

  /**
   * Installs the planned concerns, and returns true. It returns false early if a hook has itself applied or excluded a
   * concern, because the plan must then be made again.
   */
  function follow(planned: Planned[]): boolean {
    const plannedAt = transactionCount;
    waiting.push({ site, concerns, planned: planned.reverse() });
    try {
      while (planned.length > 0) {
        const next = planned.pop()!;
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
    // Plan again for as long as a hook outdates the plan.
    while (!follow(makePlan())) continue;
  });
}
