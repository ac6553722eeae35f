import { Enum } from "../../../dist/model/index.js";
import { concerns, fresh, instancesOf, subclass, sumOver, times } from "../support.js";

// Each class has two enums, with names of its own.
const job = (makeClass) => (count) =>
  sumOver(instancesOf(times(count, makeClass)), "(subject.isDraft ? 1 : 0) + (subject.isLong ? 0 : 1)", 2);

const composed = (isGenerated) =>
  job((index) => {
    concerns.setCodeGeneration(isGenerated);
    return subclass(concerns.mix(Enum(`status${index}`, ["draft", "live"]), Enum(`size${index}`, ["short", "long"])));
  });

export default {
  title: "reading two predicates of enums",
  sizes: { "1 class": 1, "8 classes": 8 },
  contenders: {
    "hand-written": job((index) =>
      fresh(`class {
        status${index} = "draft"; size${index} = "short";
        get isDraft() { return this.status${index} === "draft"; }
        get isLong() { return this.size${index} === "long"; }
      }`),
    ),
    "ts-concerns": composed(true),
    "ts-concerns, no code generation": composed(false),
  },
};
