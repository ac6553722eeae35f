import "reflect-metadata";
import { Entity as MikroEntity, MikroORM, PrimaryKey, Property } from "@mikro-orm/better-sqlite";
import Database from "better-sqlite3";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import isEqual from "fast-deep-equal";
import { Kysely, SqliteDialect } from "kysely";
import { autorun, makeObservable, observable, runInAction } from "mobx";
import { pino } from "pino";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { SuperJSON } from "superjson";
import { mix } from "ts-concerns";
import { attributesOf, Dirty, Fields, loadAttributes, Validations } from "ts-concerns/model";
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from "typeorm";
import { expect, test } from "vitest";

class User extends mix(
  Fields({ name: { default: "" }, age: { default: 18 }, password: { default: "", hidden: true } }),
  Dirty,
  Validations,
) {}
const VALUES = { name: "Ada", age: 18, password: "secret" };

/** It has originals and errors too, which none of these libraries may notice. */
function ada() {
  const user = loadAttributes(new User(), VALUES);
  user.errors.add("base", "is wrong");
  return user;
}

const newDatabase = () => new Database(":memory:").exec("CREATE TABLE users (name text, age integer, password text)");

test("Drizzle and Kysely insert a record, and its row loads again", async () => {
  const users = sqliteTable("users", { name: text().notNull(), age: integer().notNull(), password: text().notNull() });
  const database = newDatabase();
  await drizzle(database).insert(users).values(ada());
  const kysely = new Kysely<{ users: typeof VALUES }>({ dialect: new SqliteDialect({ database }) });
  await kysely.insertInto("users").values(ada()).execute();
  const rows = await kysely.selectFrom("users").selectAll().execute();
  expect(rows.map((row) => attributesOf(loadAttributes(new User(), row)))).toEqual([VALUES, VALUES]);
});

test("a spread, React's props and structuredClone have the values", () => {
  const Badge = ({ name, age }: { name: string; age: number }) => createElement("b", null, `${name}, ${age}`);
  expect([{ ...ada() }.name, renderToStaticMarkup(createElement(Badge, ada())), structuredClone(ada())]).toStrictEqual([
    "Ada",
    "<b>Ada, 18</b>",
    VALUES,
  ]);
});

test("superjson revives the record", () => {
  const json = new SuperJSON();
  json.registerClass(User);
  const revived = json.parse<User>(json.stringify(ada()));
  expect([revived instanceof User, attributesOf(revived)]).toEqual([true, VALUES]);
});

test("pino redacts one field and logs the others' values", () => {
  const lines: string[] = [];
  const user = ada().assign({ age: 36 });
  pino({ redact: ["user.name"] }, { write: (line) => void lines.push(line) }).info({ user });
  expect([JSON.parse(lines[0]).user, user.name]).toEqual([{ name: "[Redacted]", age: 36 }, "Ada"]);
});

test("fast-deep-equal and the matchers compare by value", () => {
  expect([isEqual(ada(), new User().assign(VALUES)), isEqual(ada(), new User())]).toEqual([true, false]);
  expect(ada()).toEqual(VALUES);
  expect(ada()).not.toEqual({ ...VALUES, age: 1 });
  expect(ada()).toMatchObject({ name: "Ada" });
  expect(ada()).not.toMatchObject({ name: "Bo" });
  expect(ada()).toMatchInlineSnapshot(
    { age: expect.any(Number) },
    `
    {
      "age": Any<Number>,
      "name": "Ada",
      "password": "secret",
    }
  `,
  );
});

test("MobX observes the fields, and Dirty, assign and loading go through it", () => {
  const user = makeObservable(new User(), { name: observable, age: observable });
  const seen: string[] = [];
  const stop = autorun(() => seen.push(user.name));
  runInAction(() => loadAttributes(user, VALUES));
  runInAction(() => user.assign({ name: "Bo" }));
  expect([user.changes, attributesOf(user).name]).toEqual([{ name: ["Ada", "Bo"] }, "Bo"]);
  runInAction(() => user.restoreAttributes());
  stop();
  expect(seen).toEqual(["", "Ada", "Bo", "Ada"]);
});

test("TypeORM stores, updates and loads them as columns", async () => {
  @Entity()
  class Member extends User {
    @PrimaryGeneratedColumn() id!: number;
    @Column("text") declare name: string;
    @Column("integer") declare age: number;
    @Column("text") declare password: string;
  }
  const database = await new DataSource({
    type: "better-sqlite3",
    database: ":memory:",
    entities: [Member],
    synchronize: true,
  }).initialize();
  const members = database.getRepository(Member);
  const saved = await members.save(members.create(VALUES));
  await members.save(saved.assign({ age: 36 }));
  expect(await members.find()).toEqual([{ id: 1, ...VALUES, age: 36 }]);
  await database.destroy();
});

test("so does MikroORM", async () => {
  @MikroEntity()
  class Account extends User {
    @PrimaryKey({ type: "integer" }) id!: number;
    @Property({ type: "text" }) declare name: string;
    @Property({ type: "integer" }) declare age: number;
    @Property({ type: "text" }) declare password: string;
  }
  const orm = await MikroORM.init({ dbName: ":memory:", entities: [Account] });
  await orm.schema.createSchema();
  await orm.em.fork().persist(new Account().assign(VALUES)).flush();
  const manager = orm.em.fork();
  (await manager.findOneOrFail(Account, 1)).assign({ age: 36 });
  await manager.flush();
  expect(attributesOf(await orm.em.fork().findOneOrFail(Account, 1))).toEqual({ ...VALUES, age: 36 });
  await orm.close();
});
