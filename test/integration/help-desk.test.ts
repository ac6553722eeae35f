import "reflect-metadata";
import { conflicts } from "ts-concerns/inspect";
import { DataSource } from "typeorm";
import { afterAll, expect, expectTypeOf, test } from "vitest";
import { Agent } from "./help-desk/agent.js";
import { activity } from "./help-desk/application-record.js";
import { Ticket } from "./help-desk/ticket.js";

const database = new DataSource({
  type: "better-sqlite3",
  database: ":memory:",
  entities: [Agent, Ticket],
  synchronize: true,
});
await database.initialize();
afterAll(() => database.destroy());

test("a ticket of eight parts is filed, assigned, merged, escalated, closed and reopened", async () => {
  const ada = await new Agent().update({ name: "Ada L" });
  const jam = await new Ticket().update({ subject: "Printer jam", comments: ["paper"] });
  const again = await new Ticket().update({ subject: "Printer again" });
  await jam.assignTo(ada);
  await again.comment("smoke").mergeInto(jam);

  const found = await Ticket.about("smoke");
  expectTypeOf(jam).toEqualTypeOf<Ticket>();
  expectTypeOf(found).toEqualTypeOf<Ticket[]>();
  expect(found.map(({ slug, status, tags }) => [slug, status, tags])).toEqual([
    ["printer-jam", "assigned", ["urgent"]],
  ]);
  expect(found[0].words).toBe(found[0].words);

  await found[0].close();
  expect(await Ticket.open()).toEqual([]);
  await ada.reload();
  await found[0].assignTo(ada);

  expect(
    await database.query("SELECT slug, closedAt IS NULL AS isOpen, assigneeId, originalId, comments FROM ticket"),
  ).toEqual([
    { slug: "printer-jam", isOpen: 1, assigneeId: 1, originalId: null, comments: '["paper","smoke","Reopened"]' },
    { slug: "printer-again", isOpen: 0, assigneeId: null, originalId: 1, comments: '["smoke"]' },
  ]);
  const { slug, inbox } = await Agent.findOneByOrFail({ id: 1 });
  expect([slug, ...inbox]).toEqual([
    "ada-l",
    ...["yours", "urgent", "closed", "yours"].map((news) => `Printer jam is ${news}`),
  ]);
  expect(await Agent.findOneOrFail({ where: { id: 1 }, relations: { tickets: true } })).toMatchObject({
    signature: "Ada L, help desk",
    openSubjects: ["Printer jam"],
  });
  expect(activity).toEqual(
    ["1 is new", "2 is new", "1 is assigned", "1 is assigned", "1 is closed", "1 is assigned"].map(
      (event) => `Ticket ${event}`,
    ),
  );
});

test("each model has its own argument to a shared factory, and no parts conflict", async () => {
  await expect(new Agent().update({ tags: ["a", "b"] })).rejects.toMatchObject({ errors: { tags: ["are too many"] } });
  expect([Object.assign(new Ticket(), { tags: ["a", "b"] }).isValid(), conflicts(Ticket)]).toEqual([true, []]);
});
