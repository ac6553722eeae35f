import { build, concernOf, forEachOf, PEERS } from "../composers.js";
import { concerns, constructing, FIVE, fresh, subclass, times } from "../support.js";

const parts = FIVE.map((index) => ({ fields: { [`a${index}`]: 1, [`b${index}`]: 2 } }));
const fieldsOf = (index) => `a${index} = 1; b${index} = 2;`;

const library = async (name, count) => constructing((await build(name, parts, count)).classes);

export default {
  title: "`new`, five concerns of two fields",
  measures: { time: "ns", size: "bytes" },
  contenders: {
    "hand-written": (count) => constructing(times(count, () => fresh(`class { ${FIVE.map(fieldsOf).join("")} }`))),
    ...forEachOf(["ts-concerns"], library),
    "ts-concerns, `include`"(count) {
      const five = parts.map(concernOf);
      return constructing(times(count, () => concerns.include(subclass(fresh("class {}")), ...five)));
    },
    "ts-concerns, one a `.body`"(count) {
      const layer = concerns.Concern("Layer").body(fresh(`(Base) => class extends Base { ${fieldsOf(2)} }`));
      const five = parts.map(concernOf).with(2, layer);
      return constructing(times(count, () => subclass(concerns.mix(...five))));
    },
    "ts-concerns, no code generation"(count) {
      concerns.setCodeGeneration(false);
      return library("ts-concerns", count);
    },
    ...forEachOf(PEERS, library),
  },
};
