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

/** Until its first call a factory has no concern to take a name from, yet errors should name it. */
function guessName(build: Build): string {
  return /Concern\)?\(["'`](\w+)["'`]\)/.exec(String(build))?.[1] ?? (build.name || "factory");
}

/** Whether different arguments could give the same text, as `{ a: 1 }` and `{ a: 2 }` both give `{a}`. */
function isAmbiguous(call: string, args: readonly unknown[]): boolean {
  return (
    /[{…#]|\w\(/.test(call) ||
    args.flat().some((arg) => (typeof arg === "function" ? !hasClassSyntax(arg) : typeof arg === "bigint"))
  );
}

/** `refine` is handed the concern for these arguments, and may give out a variant of it. */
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
      // The function may return a concern that already existed, or one from another factory. That one becomes a
      // dependency, and is not copied, so that a class which also takes it directly gets it once.
      const isShared = made.serial < firstSerial || made.marks.length > 1;
      const content = isShared ? { dependencies: [made], steps: [] } : made;
      // A counter, and no hash: someone who saw a hash in a stack trace could test guesses at a secret argument.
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
