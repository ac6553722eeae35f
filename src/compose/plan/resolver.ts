import type { Definition } from "../../concern/definition.js";
import { ConcernError } from "../../support/errors.js";

const MAX_CONCERNS = 1000;

export interface Planned {
  readonly definition: Definition;
  /** The concern that pulled it in. */
  readonly via: Definition | undefined;
  /** Which of the roots it is applied for. */
  readonly rootIndex: number;
}

export function tooManyConcerns({ name: concern }: Definition, target: string, limit: string): ConcernError {
  return new ConcernError(
    "TOO_MANY_CONCERNS",
    `${concern} would take ${target} past ${limit}. Look for a hook or loop that keeps making new concerns.`,
    { concern, target },
  );
}

/**
 * ActiveSupport's order: depth first, dependencies before dependants, skipping those whose marks are `present`.
 * A root that `isRestated` is applied although it is present.
 */
export function resolve(
  roots: readonly Definition[],
  present: Iterable<symbol>,
  target: string,
  isRestated: (root: Definition, plan: readonly Planned[]) => boolean | undefined,
): Planned[] {
  const plan: Planned[] = [];
  const seen = new Set(present);

  function visit(definition: Definition, rootIndex: number, via?: Definition): void {
    const [mark] = definition.marks;
    if (seen.has(mark) && (via || !isRestated(definition, plan))) return;
    // Counted before the dependencies are visited, so that the limit also keeps the stack from overflowing.
    if (seen.add(mark).size > MAX_CONCERNS) throw tooManyConcerns(definition, target, "1,000 concerns");
    for (const dependency of definition.dependencies) visit(dependency, rootIndex, definition);
    plan.push({ definition, via, rootIndex });
  }

  for (const [index, root] of roots.entries()) visit(root, index);
  return plan;
}
