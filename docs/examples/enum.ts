// What Rails' `enum` has beyond `Enum`: a scope for each value, and integers in the column.
import { Concern, mix } from "ts-concerns";
import { declarations } from "ts-concerns/macros";
import { attributesOf, Enum, loadAttributes } from "ts-concerns/model";

export interface Queryable {
  where<Row extends object>(this: new () => Row, column: string, stored: number): Row[];
}

const enums = declarations<{ name: string; values: readonly unknown[] }>();

export const IntegerColumns = Concern("IntegerColumns").instanceMethods({
  toRow(): Record<string, unknown> {
    const row: Record<string, unknown> = attributesOf(this);
    const positions = enums.of(this.constructor).map(({ name, values }) => {
      if (!values.includes(row[name])) throw new RangeError(`The ${name} is not one of its enum's values.`);
      return [name, values.indexOf(row[name])];
    });
    return { ...row, ...Object.fromEntries(positions) };
  },
  loadRow(stored: Record<string, unknown>) {
    const row = { ...stored };
    for (const { name, values } of enums.of(this.constructor).filter((each) => each.name in stored)) {
      row[name] = values.find((_, position) => position === stored[name]);
      if (row[name] === undefined) throw new RangeError(`The column ${name} holds no position in its enum.`);
    }
    loadAttributes(this, row);
  },
});

// A value's position is what is stored, so add new values at the end.
export const ScopedEnum = Concern.factory(
  <Name extends string, Value extends string>(name: Name, values: readonly Value[]) =>
    Concern("ScopedEnum")
      .dependsOn(Enum(name, values))
      .requires<{}, Queryable>()
      .classMethodsFor(
        values,
        "where*",
        (value) =>
          function <Row extends object>(this: (new () => Row) & Queryable) {
            return this.where(name, values.indexOf(value));
          },
      )
      .included((host) => enums.add(host, { name, values })),
);

const table: Record<string, unknown>[] = [];

class Model extends mix(IntegerColumns) {
  static where<Row extends object>(this: new () => Row, column: string, stored: number): Row[] {
    return table
      .filter((row) => row[column] === stored)
      .map((row) => {
        const record = new this();
        if (record instanceof IntegerColumns) record.loadRow(row);
        return record;
      });
  }
}

class Post extends mix(Model, ScopedEnum("status", ["draft", "live"])) {}

table.push(new Post().assign({ status: "live" }).toRow());
console.log(table); // => [ { status: 1 } ]
console.log(Post.whereLive()[0].isLive, Post.whereDraft()); // => true []
