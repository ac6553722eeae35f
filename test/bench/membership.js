import { build, composers, forEachOf } from "./composers.js";
import { FIVE, instancesOf, sumOver } from "./support.js";

const partsWith = (prefix) => FIVE.map((index) => ({ fields: { [prefix + index]: 1 } }));

const CHECKS = {
  "ts-mixer": async () => ["check(subject, Part)", (await import("ts-mixer")).hasMixin],
  "@traits-ts/core": async () => ["check(subject, Part)", (await import("@traits-ts/core")).derived],
};

/** Asks for the middle one of five parts, or for one that no class has. */
export function membershipWork(isHit) {
  return {
    title: `\`instanceof\`, ${isHit ? "hit" : "miss"}`,
    contenders: forEachOf(
      ["inheritance", "ts-concerns", "ts-mixer", "@traits-ts/core", "Polytype"],
      async (library, count) => {
        const built = await build(library, partsWith("a"), count);
        const strangers = await composers[library](partsWith("z"));
        const subjects = instancesOf(built.classes);
        const [expression, check] = (await CHECKS[library]?.()) ?? ["subject instanceof Part"];
        const jobFor = (Part, expected) => sumOver(subjects, `(${expression} ? 1 : 2)`, expected, { Part, check });
        // An application asks about more than one part, and any code that they share must have seen them all.
        for (const Part of [...built.parts, ...strangers.parts]) jobFor(Part).run();
        return isHit ? jobFor(built.parts[2], 1) : jobFor(strangers.parts[2], 2);
      },
    ),
  };
}
