import { contentKey } from "../support/content-key.js";
import { describe } from "../support/describe.js";
import { weakCache } from "../support/weak-cache.js";
import { Builder, concernCount } from "./builder.js";
import { type Build, makeFactory } from "./factory.js";
import { definitions } from "./registry.js";

/**
 * Makes a factory, such as `Fields`, whose result depends on the order of its argument's keys. `Fields({ a, b })` and
 * `Fields({ b, a })` are two variants that each keep their own order. They share their marks, so they count as one
 * concern when both are mixed in, for `instanceof` and for `exclude`.
 */
export function orderedFactory(build: (argument: never) => object): Build {
  const variants = weakCache<Builder>();
  // Keeps the first variant alive for as long as any other is. If it were garbage collected, the factory would make it
  // again with new marks, which would no longer match.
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
