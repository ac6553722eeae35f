import { declarations } from "../../../dist/macros/index.js";
import { concerns, fresh, subclass, sumOver, times } from "../support.js";

const { Concern, Configurable, mix } = concerns;

function readingDeclarations(count, expression, expected) {
  // An application has several lists, and reads them all.
  const classes = times(count, () => subclass(mix()));
  const [sizes, ...others] = times(5, () => declarations());
  for (const klass of classes) for (const list of [sizes, ...others]) list.add(klass, 2);
  for (const list of others) sumOver(classes, "list.of(subject).length", 1, { list }).run();
  return sumOver(classes, expression, expected, { sizes });
}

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
    "ts-concerns `declarations`, `of`": (count) => readingDeclarations(count, "sizes.of(subject).length", 1),
    // V8 reads an item of a frozen array slowly.
    "ts-concerns `declarations`, `of` and one item": (count) => readingDeclarations(count, "sizes.of(subject)[0]", 2),
    "class attribute"(count) {
      const Sized = Concern("Sized").classAttributes({ config: { size: 1 } });
      const classes = times(count, () => Object.assign(subclass(mix(Sized)), { config: { size: 2 } }));
      return sumOver(classes, "subject.config.size", 2);
    },
  },
};
