import fc from "fast-check";
import { exclude, extend, hasConcern, include, mix, prepend } from "ts-concerns";
import { expect, test } from "vitest";
import { fail } from "../support/errors.js";
import { namesOf, traced, tracedClass } from "../support/traced.js";
import { LookupModel } from "./lookup-model.js";

const COUNT = 7;
const concernIndex = fc.nat(COUNT - 1);
const rarely = fc.nat(9).map((roll) => roll === 9);

const specs = fc.tuple(
  ...Array.from({ length: COUNT }, (_, index) =>
    fc.record({
      dependencies: fc.shuffledSubarray([...Array(index).keys()], { maxLength: Math.min(index, 2) }),
      applies: fc.oneof(fc.constant(null), fc.constant(null), concernIndex),
      throws: rarely,
      throwsOnExclude: rarely,
    }),
  ),
);

const steps = fc.array(
  fc.record({
    verb: fc.constantFrom("mix", "include", "prepend", "extend", "exclude", "exclude"),
    target: fc.nat(),
    concerns: fc.array(concernIndex, { minLength: 1, maxLength: 3 }),
  }),
  { maxLength: 30, size: "max" },
);

function buildConcerns(concernSpecs, hooks) {
  const built = [];
  for (const [index, spec] of concernSpecs.entries()) {
    const hook = (apply) => (target) => {
      hooks.push(index);
      if (spec.applies !== null) apply(target, built[spec.applies]);
      if (spec.throws) fail();
    };
    built[index] = traced(`C${index}`, ...spec.dependencies.map((dependency) => built[dependency]))
      .fields({ [`field${index}`]: index })
      .included(hook(include))
      .prepended(hook(include))
      .extended(hook(extend))
      .excluded(() => spec.throwsOnExclude && fail());
  }
  return built;
}

function outcomeOf(work) {
  try {
    work();
    return undefined;
  } catch (error) {
    return error.code ?? error.message;
  }
}

test("random sequences of calls keep to the model of the lookup order", () => {
  const outcomes = new Set();

  const property = fc.property(specs, steps, (concernSpecs, calls) => {
    const model = new LookupModel(concernSpecs);
    const hooks = [];
    const built = buildConcerns(concernSpecs, hooks);
    const classes = [];
    const objects = [];
    function addClass(Parent, parent) {
      const name = `K${classes.length}`;
      const added = { real: tracedClass(name, Parent), node: model.add({ name, parent }) };
      classes.push(added);
      objects.push({ real: new added.real(), node: model.add({ parent: added.node }) });
      return added;
    }
    const root = addClass();
    addClass(root.real, root.node);

    for (const { verb, target, concerns } of calls) {
      const pool = { extend: objects, exclude: [...classes, ...objects] }[verb] ?? classes;
      const { real, node } = pool[target % pool.length];
      let Mixed, mixedNode;
      const expected = model.attempt(() => {
        if (verb === "exclude") return model.exclude(node, concerns[0]);
        if (verb === "mix") mixedNode = model.add({ parent: node });
        for (const concern of concerns) model.apply(verb === "mix" ? "include" : verb, mixedNode ?? node, concern);
      });
      const actual = outcomeOf(() => {
        Mixed = { mix, include, prepend, extend, exclude }[verb](real, ...concerns.map((concern) => built[concern]));
      });
      expect(actual).toBe(expected);
      outcomes.add(`${verb} ${actual}`);
      if (verb === "mix" && !actual) addClass(Mixed, mixedNode);
    }

    expect(hooks).toEqual(model.hooks);
    for (const { real, node } of [...classes, ...objects]) {
      const order = model.order(node);
      const instance = typeof real === "function" ? new real() : real;
      expect([namesOf(real), real.trace(), instance.trace()]).toEqual([order, order, order]);
      const present = built.map(({ name }) => order.includes(name));
      expect(built.map((concern) => hasConcern(real, concern) && instance instanceof concern)).toEqual(present);
      if (instance !== real) expect(built.map((_, index) => instance[`field${index}`] === index)).toEqual(present);
    }
  });
  fc.assert(property, { seed: 20261218, numRuns: 400 });

  // Each of five calls succeeds and throws, and exclude is refused in three more ways.
  expect(outcomes.size).toBe(13);
});
