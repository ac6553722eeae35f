import { build, forEachOf, PEERS } from "../composers.js";
import { FIVE, instancesOf, sumOver } from "../support.js";

const parts = FIVE.map((index) =>
  index === 0
    ? { fields: { seed: 1 }, methods: "total() { return this.seed; }" }
    : { methods: `total() { return NEXT + ${index}; }` },
);

export default {
  title: "a five-deep override chain",
  contenders: forEachOf(["inheritance", "ts-concerns", ...PEERS], async (library, count) =>
    sumOver(instancesOf((await build(library, parts, count)).classes), "subject.total()", 11),
  ),
};
