export const concerns = await import("../../dist/index.js");

export const FIVE = [0, 1, 2, 3, 4];
export const BATCH = 1000;

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

let evaluated = 0;

/**
 * Evaluates an expression as source of its own. V8 keeps its feedback for each function literal, so
 * twenty classes from one literal would not behave like the twenty that an application writes out.
 */
export function fresh(expression, scope = {}) {
  // oxlint-disable-next-line typescript/no-implied-eval -- see above
  return new Function(...Object.keys(scope), `"use strict"; return ${expression} // ${evaluated++}`)(
    ...Object.values(scope),
  );
}

export const subclass = (Parent) => fresh("class extends Parent {}", { Parent });

/** A job that sums `expression` over a batch of subjects, at one call site that sees them all. */
export function sumOver(subjects, expression, expected, scope = {}) {
  const batch = times(BATCH, (index) => subjects[index % subjects.length]);
  const loop = `() => {
    let sum = 0;
    for (let index = 0; index < batch.length; index++) { const subject = batch[index]; sum += ${expression}; }
    return sum;
  }`;
  return { run: fresh(loop, { ...scope, batch }), expected: expected * BATCH, operations: BATCH };
}

export const instancesOf = (classes) => classes.map((klass) => new klass());

/** Each class is constructed at a site of its own, as `new Post()` is. Instances are kept, so none can be optimized away. */
export function constructing(classes) {
  const kept = times(BATCH, () => null);
  const loop =
    "() => { for (let index = 0; index < kept.length; index++) kept[index] = new Class(); return kept[0].a0 + kept[0].b4; }";
  const loops = classes.map((Class) => fresh(loop, { Class, kept }));
  return {
    run: () => loops.reduce((sum, each) => sum + each(), 0),
    expected: 3 * classes.length,
    operations: BATCH * classes.length,
    make: (index) => new classes[index % classes.length](),
  };
}
