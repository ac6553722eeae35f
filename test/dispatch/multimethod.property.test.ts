import fc from "fast-check";
import { ancestors, Concern, exclude, extend, include, mix, prepend } from "ts-concerns";
import { multimethod } from "ts-concerns/dispatch";
import { expect, test } from "vitest";

const steps = fc.array(
  fc.record({
    verb: fc.constantFrom(
      "subclass",
      "mix",
      "include",
      "prepend",
      "extend",
      "exclude",
      "exclude",
      "on",
      "on",
      "onChild",
    ),
    picks: fc.tuple(fc.nat(), fc.nat()),
  }),
  { maxLength: 25, size: "max" },
);

/** Searches every handler afresh. Of two for the same types, the later counts. */
function naiveDispatch(signatures, args) {
  const ranked = signatures
    .map((types, id) => ({ id, ranks: types.map((type, index) => ancestors(args[index]).indexOf(type)) }))
    .filter(({ ranks }) => !ranks.includes(-1));
  const best = ranked.findLast(({ ranks }) =>
    ranked.every((other) => ranks.every((rank, index) => rank <= other.ranks[index])),
  );
  return best ? signatures[best.id] : ranked.length > 0 ? "AMBIGUOUS_DISPATCH" : "NO_HANDLER";
}

function outcomeOf(work) {
  try {
    return work();
  } catch (error) {
    if (!error.code) throw error;
    return error.code;
  }
}

test("cached dispatch agrees with a naive search while the hierarchy changes", () => {
  const seen = new Set();
  const property = fc.property(steps, fc.boolean(), (calls, onlyClasses) => {
    const concerns = ["A", "B", "C"].map((name) => Concern(name));
    const classes = [class Root {}];
    const objects = [new classes[0](), new classes[0]()];
    const parent = multimethod("parent");
    const tables = { on: { dispatch: parent, signatures: [] }, onChild: { dispatch: parent.derive(), signatures: [] } };

    for (const { verb, picks } of calls) {
      const pick = (list, which) => list[picks[which] % list.length];
      if (verb in tables) {
        const types = [0, 1].map((which) => pick(onlyClasses ? classes : [...classes, ...concerns], which));
        tables[verb].signatures.push(types);
        tables[verb].dispatch.on(types, () => types);
      } else if (verb === "subclass" || verb === "mix") {
        classes.push(class extends (verb === "mix" ? mix(pick(classes, 0), pick(concerns, 1)) : pick(classes, 0)) {});
        objects.push(new (classes.at(-1))());
      } else {
        const targets = { extend: objects, exclude: [...classes, ...objects] }[verb] ?? classes;
        outcomeOf(() => ({ include, prepend, extend, exclude })[verb](pick(targets, 0), pick(concerns, 1)));
      }

      for (const args of objects.flatMap((left) => objects.map((right) => [left, right]))) {
        const inherited = [...tables.on.signatures, ...tables.onChild.signatures];
        const expected = [naiveDispatch(tables.on.signatures, args), naiveDispatch(inherited, args)];
        const actual = [tables.on, tables.onChild].map(({ dispatch }) => outcomeOf(() => dispatch(...args)));
        if (actual.some((outcome, index) => outcome !== expected[index])) return false;
        seen.add(typeof actual[0] === "string" ? actual[0] : "handled");
      }
    }
    return true;
  });
  fc.assert(property, { seed: 20261218, numRuns: 150 });
  expect(seen).toEqual(new Set(["handled", "NO_HANDLER", "AMBIGUOUS_DISPATCH"]));
});
