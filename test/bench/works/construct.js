import { build, concernOf, forEachOf, PEERS } from "../composers.js";
import { BATCH, concerns, FIVE, fresh, subclass, times } from "../support.js";

const parts = FIVE.map((index) => ({ fields: { [`a${index}`]: 1, [`b${index}`]: 2 } }));
const fieldsOf = (index) => `a${index} = 1; b${index} = 2;`;

/** Each class is constructed at a site of its own, as `new Post()` is. Instances are kept, so none can be optimized away. */
function job(classes) {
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

const library = async (name, count) => job((await build(name, parts, count)).classes);

export default {
  title: "`new`, five concerns of two fields",
  measures: { time: "ns", size: "bytes" },
  contenders: {
    "hand-written": (count) => job(times(count, () => fresh(`class { ${FIVE.map(fieldsOf).join("")} }`))),
    ...forEachOf(["ts-concerns"], library),
    "ts-concerns, `include`"(count) {
      const five = parts.map(concernOf);
      return job(times(count, () => concerns.include(subclass(fresh("class {}")), ...five)));
    },
    "ts-concerns, one a `.mixin`"(count) {
      const layer = concerns.Concern("Layer").mixin(fresh(`(Base) => class extends Base { ${fieldsOf(2)} }`));
      const five = parts.map(concernOf).with(2, layer);
      return job(times(count, () => subclass(concerns.mix(...five))));
    },
    "ts-concerns, no code generation"(count) {
      concerns.setCodeGeneration(false);
      return library("ts-concerns", count);
    },
    ...forEachOf(PEERS, library),
  },
};
