import { checkFunction } from "../support/arguments.js";
import { type Slot, slotFor } from "../support/content-cache.js";
import { describe } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { internalKey } from "../support/internal-keys.js";
import { Builder, concernCount } from "./builder.js";
import { BRAND, definitionOf, factoryMarks, hasMark } from "./registry.js";

type Build = (...args: unknown[]) => unknown;

const MAX_NESTING = 1000;

/** Until its first call a factory has no concern to take a name from, yet errors should name it. */
function guessName(build: Build): string {
  return /Concern\)?\(["'`](\w+)["'`]\)/.exec(String(build))?.[1] ?? (build.name || "factory");
}

export function makeFactory(build: Build): Build {
  checkFunction("Concern.factory", build);
  const mark = internalKey("member of factory");
  const cache: Slot<Builder> = {};
  const building = new Set<Slot<Builder>>();

  function make(args: unknown[], slot: Slot<Builder>): Builder {
    const call = `(${args.map((arg) => describe(arg)).join(", ")})`;
    if (building.has(slot) || building.size >= MAX_NESTING) {
      const concern = factory.name + call;
      throw new ConcernError(
        "CIRCULAR_FACTORY",
        `${concern} needs itself in order to be made. Move what both sides need into a third concern.`,
        { concern },
      );
    }
    building.add(slot);
    try {
      const firstSerial = concernCount;
      const made = definitionOf(build(...args), `The result of ${factory.name}${call}`);
      const { baseName } = made;
      Object.defineProperty(factory, "name", { value: baseName });
      // A concern that others can reach keeps its own identity, so that it is still applied only once.
      const isShared = made.serial < firstSerial || made.marks.length > 1;
      const parts = isShared ? { dependencies: [made], steps: [] } : made;
      return new Builder({ ...parts, name: baseName + call, baseName }, mark);
    } finally {
      building.delete(slot);
    }
  }

  const factory = (...args: unknown[]): Builder => {
    const slot = slotFor(cache, args);
    return (slot.value ??= make(args, slot));
  };
  factoryMarks.set(factory, mark);
  return Object.defineProperties(factory, {
    name: { value: guessName(build) },
    [BRAND]: { value: true },
    [Symbol.hasInstance]: { value: (value: unknown) => hasMark(value, mark) },
  });
}
