import { contentKey } from "../support/content-key.js";
import { describe } from "../support/describe.js";
import { weakCache } from "../support/weak-cache.js";
import { Builder, concernCount } from "./builder.js";
import { type Build, makeFactory } from "./factory.js";
import { definitions } from "./registry.js";

/**
 * A factory for which the order of an argument's keys matters. Each order gets a variant of its own. The variants
 * share their marks, so they are one concern to a diamond, to `instanceof` and to `exclude`.
 */
export function orderedFactory(build: (argument: never) => object): Build {
  const variants = weakCache<Builder>();
  // Each variant refers to the first. If that were collected, the factory would make it again with new marks.
  const firstOf = new WeakMap<Builder, Builder>();

  function variantOf(first: Builder, args: unknown[]): Builder {
    if (!firstOf.has(first)) return first;
    const { baseName, marks } = definitions.get(first)!;
    const made = definitions.get((build as Build)(...args) as object)!;
    return new Builder({ ...made, name: `${baseName}(${describe(args[0])})`, suffix: `#${concernCount}` }, marks);
  }

  return makeFactory(build as Build, (first, args) =>
    variants(contentKey(args, true), () => {
      const variant = variantOf(first, args);
      firstOf.set(variant, first);
      return variant;
    }),
  );
}
