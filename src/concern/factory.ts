import { checkFunction } from "../support/arguments.js";
import { contentKey } from "../support/content-key.js";
import { describe } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { internalKey } from "../support/internal-keys.js";
import { hasClassSyntax } from "../support/objects.js";
import { weakCache } from "../support/weak-cache.js";
import { Builder, concernCount, newMark } from "./builder.js";
import { BRAND, definitionOf, factoryMarks, hasMark } from "./registry.js";

export type Build = (...args: unknown[]) => unknown;

const MAX_NESTING = 1000;

/**
 * A name for a factory that has not been called yet, for use in errors. It is read from the `Concern("Name")` in the
 * function's source. The first call replaces it with the real name.
 */
function guessName(build: Build): string {
  return /Concern\)?\(["'`](\w+)["'`]\)/.exec(String(build))?.[1] ?? (build.name || "factory");
}

/**
 * True if other arguments could be described by the same text, as `{ a: 1 }` and `{ a: 2 }` are both described as
 * `{a}`.
 */
function isAmbiguous(call: string, args: readonly unknown[]): boolean {
  return (
    /[{…#]|\w\(/.test(call) ||
    args.flat().some((arg) => (typeof arg === "function" ? !hasClassSyntax(arg) : typeof arg === "bigint"))
  );
}

/**
 * Implements `Concern.factory`: equal arguments give the same concern. `refine`, if given, gets that concern and may
 * return a variant of it; see `ordered-factory.ts`.
 */
export function makeFactory(build: Build, refine?: (concern: Builder, args: unknown[]) => Builder): Build {
  checkFunction("Concern.factory", build);
  const mark = internalKey("member of factory");
  const cached = weakCache<Builder>();
  const building = new Set<string>();

  function make(args: unknown[], key: string): Builder {
    const call = `(${args.map((arg) => describe(arg)).join(", ")})`;
    if (building.has(key) || building.size >= MAX_NESTING) {
      const concern = factory.name + call;
      throw new ConcernError(
        "CIRCULAR_FACTORY",
        `${concern} needs itself in order to be made. Move what both sides need into a third concern.`,
        { concern },
      );
    }
    building.add(key);
    try {
      const firstSerial = concernCount;
      const made = definitionOf(build(...args), `The result of ${factory.name}${call}`);
      const { baseName } = made;
      Object.defineProperty(factory, "name", { value: baseName });
      // The function may return a concern that existed before this call, or one from another factory. Such a concern
      // becomes a dependency and is not copied, so that a class which also names it directly gets it only once.
      const isShared = made.serial < firstSerial || made.marks.length > 1;
      const content = isShared ? { dependencies: [made], steps: [] } : made;
      // The suffix is a counter and not a hash of the arguments. It shows in stack traces, where a hash would let
      // someone test guesses at a secret argument.
      const suffix = isAmbiguous(call, args) ? `#${concernCount}` : "";
      return new Builder({ ...content, name: baseName + call, baseName, suffix }, [newMark(), mark]);
    } finally {
      building.delete(key);
    }
  }

  const factory = (...args: unknown[]): Builder => {
    const key = contentKey(args);
    const concern = cached(key, () => make(args, key));
    return refine?.(concern, args) ?? concern;
  };
  factoryMarks.set(factory, mark);
  return Object.defineProperties(factory, {
    name: { value: guessName(build) },
    [BRAND]: { value: true },
    [Symbol.hasInstance]: { value: (value: unknown) => hasMark(value, mark) },
  });
}
