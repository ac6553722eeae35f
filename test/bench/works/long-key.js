import { z } from "zod";
import { Validations } from "../../../dist/model/index.js";
import { scaled } from "../scale.js";
import { concerns, times } from "../support.js";

const GROUPS = z.record(z.string(), z.array(z.string()));

/** A small request that asks for much work: every item is bad, and each one's path has the same very long key. */
const job = (countErrors) => (size) => {
  const count = scaled(size);
  class Form extends concerns.mix(Validations) {
    groups = JSON.parse(JSON.stringify({ ["k".repeat(17_000)]: times(count, () => 1) }));
  }
  Form.validates("groups", GROUPS);
  const form = new Form();
  return { run: () => countErrors(form), expected: count, operations: count };
};

export default {
  title: "Bad items under a key of 17,000 characters",
  measures: { time: "ns for each" },
  sizes: { "2,000 items": 2000 },
  contenders: {
    "the schema alone": job(({ groups }) => GROUPS["~standard"].validate(groups).issues.length),
    "ts-concerns `assertValid`": job((form) => {
      try {
        return form.assertValid();
      } catch (error) {
        return Object.keys(error.errors).length;
      }
    }),
  },
};
