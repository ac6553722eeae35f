import Knex from "knex";
import { type Constructor, Model, QueryBuilder, type ModelOptions, type QueryContext } from "objection";
import { Concern, include, type InstanceOf, mix } from "ts-concerns";
import { afterAll, beforeAll, expect, test } from "vitest";
import { clock, Sluggable, SoftDeletable, Stored, Timestamped } from "./model-concerns.js";

/** Hands the `save` event to Objection, and names each table after its class. */
const Mapped = Concern("Mapped")
  .dependsOn(Stored)
  .requires<Pick<Model, "$beforeInsert" | "$beforeUpdate">>()
  .instanceMethods((parent) => ({
    async $beforeInsert(context: QueryContext) {
      await parent.$beforeInsert.call(this, context);
      this.prepareToSave();
    },
    async $beforeUpdate(options: ModelOptions, context: QueryContext) {
      await parent.$beforeUpdate.call(this, options, context);
      this.prepareToSave();
    },
  }))
  .classMethods({
    get tableName(): string {
      return `${this.name.toLowerCase()}s`;
    },
  });

const Scoped = Concern("Scoped")
  .dependsOn(SoftDeletable)
  .classMethods({
    kept<Row extends Model>(this: Constructor<Row>) {
      return QueryBuilder.forClass(this).whereNull("deletedAt");
    },
  });

const Shared = Concern("Shared").dependsOn(Mapped, Timestamped, Scoped);

class Post extends mix(Model, Shared, Sluggable("title")) {
  declare id: number;
  title = "";
}

interface Author extends Omit<InstanceOf<typeof Shared>, keyof Model> {}
class Author extends Model {
  declare id: number;
  name = "";
}
const Authors = include(Author, Shared, Sluggable("name"));

const knex = Knex({ client: "better-sqlite3", connection: { filename: ":memory:" }, useNullAsDefault: true });
const cases = [
  { through: "mix", Row: Post, table: "posts", key: "title" },
  { through: "include", Row: Authors as unknown as typeof Post, table: "authors", key: "name" },
];

beforeAll(async () => {
  Model.knex(knex);
  for (const { Row, key } of cases) {
    await knex.schema.createTable(Row.tableName, (table) => {
      table.increments("id");
      table.text(key);
      for (const { name, type } of Row.columns) table[type](name);
    });
  }
});
afterAll(() => knex.destroy());

test.each(cases)("through $through: saved, read back, validated and scoped", async ({ Row, table, key }) => {
  clock.now = 1;
  const first = await Row.query().insert({ [key]: "Hello World" });
  const second = await Row.query().insert({ [key]: "Second" });
  await expect(Row.query().insert({ [key]: "" })).rejects.toMatchObject({ code: "INVALID_RECORD" });

  clock.now = 2;
  second.discard();
  await second.$query().update();

  const row = { id: 1, [key]: "Hello World", slug: "hello-world", createdAt: 1, updatedAt: 1, deletedAt: null };
  const discarded = { id: 2, [key]: "Second", slug: "second", createdAt: 1, updatedAt: 2, deletedAt: 2 };
  expect(await knex(table)).toStrictEqual([row, discarded]);

  const kept = await Row.kept();
  expect(kept.map((record) => [record instanceof Row, record instanceof Sluggable, record.isValid()])).toEqual([
    [true, true, true],
  ]);
  for (const record of [first, kept[0], first.$clone()])
    expect([{ ...record }, record.toJSON()]).toStrictEqual([row, row]);
});

test("a class that Objection binds to a transaction keeps its concerns", async () => {
  const inserted = await knex.transaction(async (transaction) =>
    Post.bindKnex(transaction).query().insert({ title: "Bound" }),
  );
  expect(inserted).toMatchObject({ slug: "bound" });
});

test("a patch writes the defaults of fields too, unless they start as undefined", () => {
  const Defaults = Concern("Defaults").fields({ written: 0, spared: undefined });
  class Patched extends mix(Model, Defaults) {
    static override tableName = "patched";
  }
  expect(Patched.query().patch({}).toKnexQuery().toQuery()).toBe("update `patched` set `written` = 0");
});
