import { chainOf, ownValue } from "../support/objects.js";
import { RUN_INHERITED, type runInheritedHooks } from "./plan/inherited.js";
import { checkClass } from "./plan/targets.js";
import type { AnyClass } from "./types.js";

/**
 * Runs the `inherited` hooks that are still due for a class and its ancestors, parents first. They
 * also run before a class's first instance is built, so call this when you need them sooner. It
 * serves as a class decorator too, standard or legacy.
 *
 * @example
 * const Registered = Concern("Registered").inherited((klass) => console.log(klass.name));
 * class Job extends mix(Registered) {}
 * finalize(Job); // => Job
 */
export function finalize<Target extends AnyClass>(
  klass: Target,
  context?: { addInitializer(initializer: (this: Target) => void): void },
): Target {
  checkClass("finalize", klass);
  // As a standard decorator, `@finalize` runs before the class's static fields are set. An initializer runs after them,
  // so the work is put there.
  if (context?.addInitializer) {
    context.addInitializer(function () {
      finalize(this);
    });
  } else {
    const runners = chainOf(klass.prototype).map((link) => ownValue(link, RUN_INHERITED));
    for (const run of new Set(runners.reverse())) (run as typeof runInheritedHooks | undefined)?.(klass);
  }
  return klass;
}
