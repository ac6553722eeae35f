import "reflect-metadata";
import { Entity, MikroORM, PrimaryKey, Property } from "@mikro-orm/better-sqlite";
import { Concern, include, mix } from "ts-concerns";
import { expect, test } from "vitest";

@Entity({ abstract: true })
abstract class Row {
  @PrimaryKey({ type: "integer" }) id!: number;
}

function WithSlugColumn<Base extends new (...args: any[]) => object>(base: Base) {
  @Entity({ abstract: true })
  class Slugged extends base {
    @Property({ type: "text" }) slug = "a-slug";
  }
  return Slugged;
}
const Slugged = Concern("Slugged").mixin(WithSlugColumn);

const withColumn = (concern: string, name: string) =>
  Concern(concern)
    .fields<{}>({ [name]: `a ${name}` })
    .included((host) => Property({ type: "text" })(host.prototype, name));
const Column = Concern.factory((options: { name: string }) => withColumn("Column", options.name));

/** Saves one of each entity, and gives the rows as SQLite has them. */
async function rowsOf(...entities: (new () => object)[]) {
  const orm = await MikroORM.init({ dbName: ":memory:", entities });
  try {
    await orm.schema.createSchema();
    const manager = orm.em.fork();
    await manager.persist(entities.map((entity) => new entity())).flush();
    for (const entity of entities) expect(await orm.em.fork().findAll(entity)).toEqual([expect.any(entity)]);
    return (
      await Promise.all(entities.map(({ name }) => manager.execute(`SELECT * FROM ${name.toLowerCase()}`)))
    ).flat();
  } finally {
    await orm.close();
  }
}

test("a mixin layer's column is kept, with no base", async () => {
  @Entity()
  class Page extends mix(Slugged) {
    @PrimaryKey({ type: "integer" }) id!: number;
  }
  expect(await rowsOf(Page)).toEqual([{ id: 1, slug: "a-slug" }]);
});

test("and with one", async () => {
  @Entity()
  class Article extends mix(Row, Slugged) {}
  expect(await rowsOf(Article)).toEqual([{ id: 1, slug: "a-slug" }]);
});

test("including a concern with fields keeps the base's primary key", async () => {
  @Entity()
  class Post extends Row {}
  include(Post, withColumn("Titled", "title"), Concern("Cached").fields({ hits: 0 }));
  expect(await rowsOf(Post)).toEqual([{ id: 1, title: "a title" }]);
});

test("compositions that differ only where their names do not show it keep their own columns", async () => {
  const six = ["A", "B", "C", "D", "E", "F"].map((name) => Concern(name));
  @Entity()
  class Cat extends mix(Row, ...six, withColumn("Purring", "purr")) {}
  @Entity()
  class Dog extends mix(Row, ...six, withColumn("Barking", "bark")) {}
  @Entity()
  class Car extends mix(Row, Column({ name: "wheel" })) {}
  @Entity()
  class Boat extends mix(Row, Column({ name: "sail" })) {}
  expect(await rowsOf(Cat, Dog, Car, Boat)).toEqual(
    ["purr", "bark", "wheel", "sail"].map((name) => ({ id: 1, [name]: `a ${name}` })),
  );
});
