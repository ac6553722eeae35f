import type { HookName } from "../../concern/definition.js";
import { authors } from "../../state/declarations.js";
import { snapshotProperties } from "../../state/edits.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { isClass } from "../../support/objects.js";
import { isThenable, silence } from "../../support/promises.js";
import type { Layer } from "./layer.js";
import { tooManyConcerns } from "./resolver.js";
import { watchMetadata } from "./shared-metadata.js";

/** Hooks that keep including new concerns would overflow the stack before they reached the limit for a class. */
const MAX_NESTING = 200;

/** Runs a concern's hooks of one kind. The caller's transaction takes back what they declare. */
export function runHooks(layer: Layer, kind: HookName, target: object): void {
  const { definition } = layer;
  if (authors.length >= MAX_NESTING) throw tooManyConcerns(definition, nameOf(target), "200 nested hooks");
  snapshotProperties(target);
  if (isClass(target)) snapshotProperties(target.prototype);
  const checkMetadata = watchMetadata(definition, target);
  authors.push(layer);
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
    authors.pop();
  }
}
