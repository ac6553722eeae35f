import type { Definition } from "../../concern/definition.js";
import { ConcernError } from "../../support/errors.js";

const MAX_CONCERNS = 1000;

export interface Planned {
  readonly definition: Definition;
  /** The concern whose dependencies led to this one. It is `undefined` if the call's own list led to it first. */
  readonly via: Definition | undefined;
  /** The index of the call's argument that this concern is, or is a dependency of. */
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
 * Puts concerns in the order in which to apply them, which is Rails' order: depth first, with each concern after its
 * dependencies. A concern is skipped if it has come up before or its mark is in `present`, unless the call named it and
 * `isRestated` says to apply it again.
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
    // The limit is checked before the dependencies are visited, so that it also keeps a very deep chain from
    // overflowing the stack.
    if (seen.add(mark).size > MAX_CONCERNS) throw tooManyConcerns(definition, target, "1,000 concerns");
    for (const dependency of definition.dependencies) visit(dependency, rootIndex, definition);
    plan.push({ definition, via, rootIndex });
  }

  for (const [index, root] of roots.entries()) visit(root, index);
  return plan;
}
