import { concerns, fresh, subclass, sumOver, times } from "../support.js";

const { Concern, Configurable, mix } = concerns;

export default {
  title: "reading class state",
  measures: { time: "ns", allocation: "bytes allocated" },
  contenders: {
    "static field": (count) =>
      sumOver(
        times(count, () => fresh("class { static config = { size: 2 }; }")),
        "subject.config.size",
        2,
      ),
    "`config`"(count) {
      const classes = times(count, () => subclass(mix(Configurable({ size: 1 }))));
      for (const klass of classes) klass.configure({ size: 2 });
      return sumOver(classes, "subject.config.size", 2);
    },
    "class attribute"(count) {
      const Sized = Concern("Sized").classAttributes({ config: { size: 1 } });
      const classes = times(count, () => Object.assign(subclass(mix(Sized)), { config: { size: 2 } }));
      return sumOver(classes, "subject.config.size", 2);
    },
  },
};
