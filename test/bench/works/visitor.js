import { Visitable } from "../../../dist/dispatch/index.js";
import { concerns, fresh, instancesOf, sumOver, times } from "../support.js";

function job(count, makeClass) {
  const handlers = times(count, (index) => `visitNode${index}(node, depth) { return node.value + depth; }`);
  const visitor = fresh(`new (class { ${handlers.join("")} })()`);
  return sumOver(instancesOf(times(count, makeClass)), "subject.accept(visitor, 1)", 2, { visitor });
}

export default {
  title: "`accept` on a visitor",
  contenders: {
    "hand-written": (count) =>
      job(count, (index) =>
        fresh(`class { value = 1; accept(visitor, depth) { return visitor.visitNode${index}(this, depth); } }`),
      ),
    "ts-concerns"(count) {
      const Base = concerns.mix(Visitable);
      return job(count, (index) => fresh(`class Node${index} extends Base { value = 1; }`, { Base }));
    },
  },
};
