import "reflect-metadata";
import { Concern, include, type InstanceOf, mix } from "ts-concerns";
import { BaseEntity, BeforeInsert, BeforeUpdate, Column, DataSource, Entity, PrimaryGeneratedColumn } from "typeorm";
import { afterAll, beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { clock, Sluggable, SoftDeletable, Stored, Timestamped } from "./model-concerns.js";

/** Hands each declared column, and the `save` event, to TypeORM. */
const Mapped = Concern("Mapped")
  .dependsOn(Stored)
  .classMethods((parent) => ({
    column(name: string, type: "text" | "integer") {
      parent.column.call(this, name, type);
      Column(type, { nullable: true })(this.prototype, name);
    },
  }))
  .included((host) => {
    for (const listener of [BeforeInsert(), BeforeUpdate()]) listener(host.prototype, "prepareToSave");
  });

const Scoped = Concern("Scoped")
  .dependsOn(SoftDeletable)
  .classMethods({
    kept<Row extends BaseEntity>(this: (new () => Row) & typeof BaseEntity) {
      return this.createQueryBuilder<Row>("row").where("row.deletedAt IS NULL");
    },
  });

const Shared = Concern("Shared").dependsOn(Mapped, Timestamped, Scoped);

@Entity()
class BlogPost extends mix(BaseEntity, Shared, Sluggable("title")) {
  @PrimaryGeneratedColumn() id!: number;
  @Column("text") title = "";
  static {
    this.validates("title", z.string().max(20, "is long"));
  }
}

interface Author extends InstanceOf<typeof Shared> {}
@Entity()
class Author extends BaseEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column("text") name = "";
}
const Authors = include(Author, Shared, Sluggable("name"));

const database = new DataSource({
  type: "better-sqlite3",
  database: ":memory:",
  entities: [BlogPost, Author],
  synchronize: true,
});
beforeAll(async () => {
  await database.initialize();
});
afterAll(() => database.destroy());

test("tables are named after the real classes", async () => {
  const tables = await database.query("SELECT name FROM sqlite_master WHERE name NOT LIKE 'sqlite%' ORDER BY name");
  expect(tables).toEqual([{ name: "author" }, { name: "blog_post" }]);
});

test.each([
  { through: "mix", Model: BlogPost, table: "blog_post", key: "title" },
  { through: "include", Model: Authors, table: "author", key: "name" },
])("through $through: saved, read back, validated and scoped", async ({ Model, table, key }) => {
  const make = (text: string) => Object.assign(new Model(), { [key]: text });
  clock.now = 1;
  const first = await make("Hello World").save();
  const second = await make("Second").save();
  await expect(make("").save()).rejects.toMatchObject({ code: "INVALID_RECORD" });

  clock.now = 2;
  second.discard();
  await second.save();

  const row = { id: 1, [key]: "Hello World", slug: "hello-world", createdAt: 1, updatedAt: 1, deletedAt: null };
  const discarded = { id: 2, [key]: "Second", slug: "second", createdAt: 1, updatedAt: 2, deletedAt: 2 };
  expect(await database.query(`SELECT * FROM ${table}`)).toStrictEqual([row, discarded]);

  const kept = await (Model as typeof BlogPost).kept().getMany();
  expect(kept.map((record) => [record.constructor, record instanceof Sluggable, record.isValid()])).toEqual([
    [Model, true, true],
  ]);
  for (const record of [first, kept[0]])
    expect([{ ...record }, JSON.parse(JSON.stringify(record))]).toStrictEqual([row, row]);
});

test("an entity's own rule stays its own", async () => {
  const long = "x".repeat(21);
  await expect(Object.assign(new BlogPost(), { title: long }).save()).rejects.toThrow("title: is long");
  expect(Object.assign(new Author(), { name: long, slug: long }).isValid()).toBe(true);
});
