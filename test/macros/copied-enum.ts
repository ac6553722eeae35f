// An enum that an application has written for itself, with `.methodsFor`: a column that starts at its first value, and a predicate, a setter and a scope for each value.
import { Concern, mix } from "ts-concerns";
import { declarations } from "ts-concerns/macros";
import { Fields } from "ts-concerns/model";
import { z } from "zod";

export interface Queryable {
  all<Row>(this: new () => Row): Row[];
}

const enums = declarations<{ name: string; values: readonly string[] }>();

// The compiler types `{ [key]: value }` as having every key. The first signature says which one it has.
function keyed<Key extends string, Value>(key: Key, value: Value): Record<Key, Value>;
function keyed(key: string, value: unknown) {
  return { [key]: value };
}

export const Enum = Concern.factory(
  <Name extends string, Value extends string>(name: Name, values: readonly [Value, ...Value[]]) =>
    Concern("Enum")
      .dependsOn(Fields(keyed(name, { default: values[0], schema: z.literal(values) })))
      .requires<{}, Queryable>()
      .methodsFor(
        values,
        "is*",
        (value) =>
          function () {
            const record: Record<Name, Value> = this;
            return record[name] === value;
          },
      )
      .methodsFor(
        values,
        "mark*",
        (value) =>
          function () {
            const record: Record<Name, Value> = this;
            record[name] = value;
          },
      )
      .classMethodsFor(
        values,
        "where*",
        (value) =>
          function <Row extends Record<Name, Value>>(this: (new () => Row) & Queryable) {
            return this.all().filter((row) => row[name] === value);
          },
      )
      .included((host) => {
        // Two attributes with one value would have methods of one name, and the later would win in silence.
        const rival = enums
          .of(host)
          .find((other) => other.name !== name && values.some((each) => other.values.includes(each)));
        if (rival) throw new TypeError(`The enums ${rival.name} and ${name} share a value. Rename it in one.`);
        enums.add(host, { name, values });
      }),
);

const rows: object[] = [];

class Model {
  static all<Row>(this: new () => Row): Row[] {
    return rows.flatMap((row) => (row instanceof this ? [row] : []));
  }
}

// A host cannot override a generated method in its own body (TS2425). A concern above the enum can.
const NeedsTitle = Concern("NeedsTitle")
  .requires<{ title: string; markLive(): void }>()
  .overrides((parent) => ({
    markLive() {
      if (this.title) parent.markLive.call(this);
    },
  }));

class Post extends mix(
  Model,
  Fields({ title: { default: "" } }),
  Enum("status", ["draft", "live"]),
  Enum("size", ["short", "long"]),
  NeedsTitle,
) {}

const post = new Post();
rows.push(post);
post.markLive();
console.log(post.isDraft(), post.isShort()); // => true true
post.assign({ title: "Hello" }).markLive();
console.log(
  Post.whereLive().map(({ title }) => title),
  Post.whereLong(),
); // => [ 'Hello' ] []
