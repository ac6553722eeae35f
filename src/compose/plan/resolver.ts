import { type Definition, dependsOn, hasStep, SETUP } from "../../concern/definition.js";
import { describe } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import type { Key } from "../../support/objects.js";

const MAX_CONCERNS = 1000;

/** The concerns to apply, in order, each with the concern that pulled it in. */
export type Plan = Map<Definition, Definition | undefined>;

export function tooManyConcerns({ name: concern }: Definition, target: string, limit: string): ConcernError {
  return new ConcernError(
    "TOO_MANY_CONCERNS",
    `${concern} would take ${target} past ${limit}. Look for a hook or loop that keeps making new concerns.`,
    { concern, target },
  );
}

/** ActiveSupport's order: depth first, dependencies before dependants, skipping what is present. */
export function resolve(roots: readonly Definition[], present: ReadonlySet<Definition>, target: string): Plan {
  const plan: Plan = new Map();
  let count = present.size;

  function visit(definition: Definition, via?: Definition): void {
    if (present.has(definition) || plan.has(definition)) return;
    // Counted on the way down, so that the limit bounds the recursion too.
    if (++count > MAX_CONCERNS) throw tooManyConcerns(definition, target, "1,000 concerns");
    for (const dependency of definition.dependencies) visit(dependency, definition);
    plan.set(definition, via);
  }

  for (const root of roots) visit(root);
  return plan;
}

/** A field may be declared again only by a concern that depends on the one that declared it last. */
export function checkFields(lowestFirst: Iterable<Definition>, plan: Plan, target: string): void {
  const owners = new Map<Key, Definition>();
  for (const definition of lowestFirst) {
    for (const [member] of definition.fields) {
      const owner = owners.get(member) ?? definition;
      owners.set(member, definition);
      if (owner === definition || member === SETUP || !plan.has(definition) || dependsOn(definition, owner)) continue;
      throw new ConcernError(
        "FIELD_CONFLICT",
        `${owner.name} and ${definition.name} both declare the field ${describe(member)} on ${target}. Rename one, or have one depend on the other.`,
        { concern: definition.name, target, member },
      );
    }
  }
}

/** Refuses what needs a constructor of ours on a target that runs none. `reason` says why it does not. */
export function checkConstructorless(plan: Plan, target: string, reason: string): void {
  for (const definition of plan.keys()) {
    for (const step of ["mixin", "inherited"] as const) {
      if (!hasStep(definition, step)) continue;
      const concern = definition.name;
      throw new ConcernError(
        "NEEDS_MIX",
        `${concern} has a .${step}() step, which cannot work on ${target}: ${reason}. Use mix: class extends mix(${concern}) {}.`,
        { concern, target },
      );
    }
  }
}
