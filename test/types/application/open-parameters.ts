import { Concern, extend, include, mix } from "ts-concerns";
import { Callbacks, Fields } from "ts-concerns/model";
import { typeOf } from "./expect.js";

// Calls that are made while a type parameter is still open. A new test in one of our types easily leaves these undecided.

const Finding = Concern.factory(<Name extends string>(name: Name) =>
  Concern("Finding").classMethodsFor([name], "find*", () => () => name),
);
const Indexed = Concern.factory(<Name extends string>(name: Name) =>
  Concern("Indexed").dependsOn(Finding(name)).fields({ position: 0 }),
);
typeOf(mix(Indexed("slug")).findSlug()).is<"slug">();

const Holding = Concern.factory(<Item>() =>
  Concern("Holding")
    .dependsOn(Callbacks("add"))
    .fields({ items: (): Item[] => [] }),
);
const Counting = Concern("Counting").dependsOn(Callbacks("add"), Fields({ count: { default: 0 } }));
const Labelled = Concern("Labelled")
  .requires<{ id: number }>()
  .body(
    (Base) =>
      class extends Base {
        label() {
          return `#${this.id}`;
        }
      },
  );

export function listOf<Item>(first: Item): Item[] {
  class List extends mix(Counting, Holding<Item>()) {}
  const Both = Concern("Both").dependsOn(Holding<Item>(), Counting);
  return [first, ...new List().items, ...new (mix(Both))().items, ...extend({}, Holding<Item>()).items];
}

export function withLabel<Base extends abstract new (...args: never[]) => { id: number }>(base: Base) {
  return mix(base, Labelled);
}
typeOf(
  new (withLabel(
    class {
      id = 1;
    },
  ))().label(),
).is<string>();

export function counted<Row extends { id: number }, Klass extends new () => { id: number }>(
  row: Row,
  klass: Klass,
): number {
  return extend(row, Counting).count + new (include(klass, Counting))().count;
}

const Saving = Concern.factory(<Key extends string>(_key: Key) =>
  Concern("Saving")
    .requires<Record<Key, string> & { save(): boolean }>()
    .instanceMethods((parent) => ({
      save(): boolean {
        return parent.save.call(this);
      },
    })),
);
export function saving<Key extends string>(key: Key) {
  mix(
    class {
      save() {
        return true;
      }
    },
    Saving(key),
  );
  Concern("Polite").dependsOn(Saving(key));
}

const Registry = Concern("Registry").body(
  (Base) =>
    class extends Base {
      static [key: string]: unknown;
      static limit = 5;
    },
);
typeOf(mix(Registry).limit).is<number>();
