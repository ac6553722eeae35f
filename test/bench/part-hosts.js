import { concerns, FIVE, fresh, subclass, times } from "./support.js";

const newModel = () => fresh("class { seed = 1; total() { return this.seed; } }");

/** Two contenders whose hosts each have a base and five classes of their own. `bodyOf` gives the source of those. */
export function partHosts(bodyOf, job) {
  const classOn = (Parent, index) => fresh(`class extends Parent { ${bodyOf(index)} }`, { Parent });
  function mixed() {
    const Model = newModel();
    return concerns.mix(Model, ...FIVE.map((index) => classOn(concerns.Part(Model).of(), index)));
  }
  return {
    "`extends`": (count) => job(times(count, () => subclass(FIVE.reduce(classOn, newModel())))),
    "ts-concerns": (count) => job(times(count, () => subclass(mixed()))),
  };
}
