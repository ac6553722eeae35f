import type { Definition, HookName } from "../../concern/definition.js";
import { authors } from "../../state/authors.js";
import { snapshotProperties } from "../../state/edits.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { isClass, isObject } from "../../support/objects.js";
import { isThenable, silence } from "../../support/promises.js";
import { metadataOf, setMetadata } from "../../support/reflect-metadata.js";
import type { Layer } from "./layer.js";
import { tooManyConcerns } from "./resolver.js";

/** Hooks that keep including new concerns would overflow the stack before they reached the limit for a class. */
const MAX_NESTING = 200;

/** The layers whose hooks are running, outermost first. */
export const hookOwners = authors as Layer[];

/**
 * NestJS keeps a route on the method's function, which all hosts share in the plain-object form. Gives a check that
 * no hook has since replaced what an earlier host put there. It puts back whatever has been.
 */
function watchMetadata({ name: concern, steps }: Definition, host: object): () => void {
  const methods = steps.flatMap((step) => (step.kind === "members" ? step.members : []));
  const before = methods.map(
    ([member, { value }]) => [member, value, isObject(value) ? metadataOf(value) : []] as const,
  );
  return () => {
    const replaced = before.find(([, method, entries]) =>
      entries.some(([key, value]) => !isObject(value) && new Map(metadataOf(method)).get(key) !== value),
    );
    if (!replaced) return;
    for (const [, method, entries] of before) for (const [key, value] of entries) setMetadata(method, key, value);
    const [target, member] = [nameOf(host), replaced[0]];
    throw new ConcernError(
      "SHARED_METADATA",
      `${concern} replaced the metadata of ${describe(member)} on ${target}, which other hosts share. Write .instanceMethods(() => ({ … })).`,
      { concern, target, member },
    );
  };
}

/** Runs a concern's hooks of one kind. The caller's transaction takes back what they declare. */
export function runHooks(layer: Layer, kind: HookName, target: object): void {
  const { definition } = layer;
  if (hookOwners.length >= MAX_NESTING) throw tooManyConcerns(definition, nameOf(target), "200 nested hooks");
  snapshotProperties(target);
  if (isClass(target)) snapshotProperties(target.prototype);
  const checkMetadata = watchMetadata(definition, target);
  hookOwners.push(layer);
  try {
    for (const step of definition.steps) {
      if (step.kind !== kind) continue;
      const { hook } = step;
      const result = hook(target);
      if (result === target || !isThenable(result)) continue;
      silence(result);
      const subject = { concern: definition.name, target: nameOf(target) };
      throw new ConcernError(
        "ASYNC_HOOK",
        `The ${kind} hook of ${subject.concern} returned a promise on ${subject.target}, and nothing can wait for it. Move the asynchronous work into a class method.`,
        subject,
      );
    }
    checkMetadata();
  } finally {
    hookOwners.pop();
  }
}
