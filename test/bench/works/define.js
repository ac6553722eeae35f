import { composers, forEachOf } from "../composers.js";
import { scaled } from "../scale.js";
import { times } from "../support.js";

/** Runs once, cold, as it does when an application starts. */
async function job(library, [fullCount, partCount]) {
  const classCount = scaled(fullCount);
  const parts = times(partCount, (index) => ({
    fields: { [`a${index}`]: 1, [`b${index}`]: 2 },
    methods: `read${index}() { return this.a${index} + this.b${index}; }`,
  }));
  const { compose } = await composers[library](parts);
  const kept = [];
  return {
    run() {
      for (let index = 0; index < classCount; index++) kept.push(new (class extends compose() {})());
      return kept.reduce((sum, instance) => sum + instance.read0() + instance[`read${partCount - 1}`](), 0);
    },
    expected: 6 * classCount,
    kept,
  };
}

export default {
  title: "defining classes and making one of each",
  measures: { once: "ms", memory: "MB" },
  sizes: { "1,000 of 10": [1000, 10], "10,000 of 10": [10_000, 10], "1,000 of 100": [1000, 100] },
  contenders: forEachOf(["plain mixin functions", "ts-mixer", "ts-concerns", "@traits-ts/core"], job),
};
