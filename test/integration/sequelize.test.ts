import { setTimeout as sleep } from "node:timers/promises";
import { DataTypes, Model, Sequelize } from "sequelize";
import { Concern, mix } from "ts-concerns";
import { Validations } from "ts-concerns/model";
import { expect, test, vi } from "vitest";
import { z } from "zod";

// Building a record needs no driver.
const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: {} });

test("a concern can use and validate the columns that it requires", () => {
  const Titled = Concern("Titled")
    .dependsOn(Validations)
    .requires<{ title: string }>()
    .included((host) => host.validates("title", z.string().min(1)));
  class Post extends mix(Model, Titled) {
    declare title: string;
  }
  Post.init({ title: DataTypes.TEXT }, { sequelize });
  expect(["", "a"].map((title) => Post.build({ title }).isValid())).toEqual([false, true]);
});

test("a field hides a column, and Sequelize warns of it", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  class Page extends mix(Model, Concern("Counted").fields({ count: 0 })) {}
  Page.init({ count: DataTypes.INTEGER }, { sequelize });
  expect(Page.build({ count: 5 }).count).toBe(0);
  await sleep(5);
  expect(warn.mock.calls.join()).toContain('class fields for attribute(s): "count"');
  warn.mockRestore();
});

test("each call of scope makes a subclass, for which `inherited` runs again", () => {
  const names: string[] = [];
  class Note extends mix(
    Model,
    Concern("Named").inherited((klass) => names.push(klass.name)),
  ) {}
  Note.init({}, { sequelize, scopes: { recent: {} } });
  for (const model of [Note, Note, Note.scope("recent"), Note.scope("recent")]) model.build();
  expect(names).toEqual(["Note", "Note", "Note"]);
});
