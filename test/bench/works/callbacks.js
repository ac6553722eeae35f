import { Callbacks } from "../../../dist/model/index.js";
import { concerns, FIVE, fresh, instancesOf, subclass, sumOver, times } from "../support.js";

// Every class has its own chain of the same five handlers, and all share one `save` method.
// The handlers count, and the body reports the count, so a handler that did not run is noticed.
const tally = { count: 0 };
const handlers = FIVE.map(() => fresh("(record) => { tally.count++; }", { tally }));

function body() {
  const { count } = tally;
  tally.count = 0;
  return count;
}

function job(count, saveSource, makeClass) {
  const Model = fresh(`class { save() { ${saveSource} } }`, { body });
  return sumOver(instancesOf(times(count, () => makeClass(Model))), "subject.save()", 5);
}

export default {
  title: "five before callbacks and a body",
  contenders: {
    async Tapable(count) {
      const { SyncHook } = (await import("tapable")).default;
      return job(count, "this.constructor.hook.call(this); return body();", (Model) => {
        const hook = new SyncHook(["record"]);
        for (const handler of handlers) hook.tap("handler", handler);
        return Object.assign(subclass(Model), { hook });
      });
    },
    "ts-concerns": (count) =>
      job(count, 'return this.runCallbacks("save", body);', (Model) => {
        const klass = subclass(concerns.mix(Model, Callbacks("save")));
        for (const handler of handlers) klass.before("save", handler);
        return klass;
      }),
    async Kareem(count) {
      const { default: Kareem } = await import("kareem");
      return job(count, 'this.constructor.hooks.execPreSync("save", this); return body();', (Model) => {
        const hooks = new Kareem();
        for (const handler of handlers) hooks.pre("save", handler);
        return Object.assign(subclass(Model), { hooks });
      });
    },
  },
};
