import { build, forEachOf, PEERS } from "../composers.js";
import { FIVE, instancesOf, sumOver } from "../support.js";

const parts = FIVE.map((index) => ({
  fields: { [`a${index}`]: 1 },
  methods: `read${index}() { return this.a${index}; }`,
}));

export default {
  title: "a method call",
  contenders: forEachOf(["inheritance", "ts-concerns", ...PEERS], async (library, count) =>
    sumOver(instancesOf((await build(library, parts, count)).classes), "subject.read2()", 1),
  ),
};
