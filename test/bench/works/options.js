import { BATCH, concerns, FIVE, fresh, subclass, times } from "../support.js";

// Each of five concerns has one field that an option sets, and one that is the same for all instances.
const optionOf = (index) => `options.a${index} ?? 0`;
const assignmentsOf = (index) => `this.a${index} = ${optionOf(index)}; this.b${index} = 2;`;

/** As `constructing`, with an options literal at each site. Its value changes, so that it cannot be folded away. */
function constructingWithOptions(classes) {
  const kept = times(BATCH, () => null);
  const loop = `() => {
    for (let index = 0; index < kept.length; index++) kept[index] = new Class({ a0: index, a3: 4 });
    return kept[1].a0 + kept[1].a1 + kept[1].a3 + kept[1].b4;
  }`;
  const loops = classes.map((Class) => fresh(loop, { Class, kept }));
  return {
    run: () => loops.reduce((sum, each) => sum + each(), 0),
    expected: 7 * classes.length,
    operations: BATCH * classes.length,
  };
}

const sharing = (five, count) => constructingWithOptions(times(count, () => subclass(concerns.mix(...five))));

const withOptions = (index) =>
  concerns
    .Concern(`Part${index}`)
    .options()
    .fields(fresh(`{ a${index}: (_, options) => ${optionOf(index)}, b${index}: 2 }`));

const withBody = (index) =>
  concerns.Concern(`Part${index}`).body(
    fresh(`(Base) => class extends Base {
      constructor(options = {}, ...rest) { super(options, ...rest); ${assignmentsOf(index)} }
    }`),
  );

export default {
  title: "`new` with options, five concerns of two fields",
  contenders: {
    "hand-written": (count) =>
      constructingWithOptions(
        times(count, () => fresh(`class { constructor(options = {}) { ${FIVE.map(assignmentsOf).join("")} } }`)),
      ),
    "ts-concerns, `.options`": (count) => sharing(FIVE.map(withOptions), count),
    "ts-concerns, a `.body` each": (count) => sharing(FIVE.map(withBody), count),
    "ts-concerns, `.options`, no code generation"(count) {
      concerns.setCodeGeneration(false);
      return sharing(FIVE.map(withOptions), count);
    },
  },
};
