import { setTimeout as sleep } from "node:timers/promises";
import { mix } from "ts-concerns";
import { Validations } from "ts-concerns/model";
import { describe, expect, test } from "vitest";

const TAKEN = { email: ["is taken"] };

/** A schema that passes after the next of these delays. */
const slowSchema = (...delays: number[]) => ({
  "~standard": { validate: () => sleep(delays.shift() ?? 0, {}) },
});

describe.each([
  ["a timer", () => sleep(2)],
  ["a microtask", () => Promise.resolve()],
])("a rule that waits for %s, and then adds a message unless there is one", (_, wait) => {
  async function unique(user) {
    await wait();
    if (user.errors.on("email").length === 0) user.errors.add("email", "is taken");
  }

  function userWith(declare: (User) => void) {
    class User extends mix(Validations) {
      email = "";
    }
    declare(User);
    return new User();
  }

  const ORDERS: Record<string, (User) => void> = {
    alone: (User) => User.validate(unique),
    twice: (User) => [unique, unique].forEach((rule) => User.validate(rule)),
    "before a slow schema": (User) => (User.validate(unique), User.validates("email", slowSchema(1, 1))),
    "after a schema that the later run passes first": (User) => (
      User.validates("email", slowSchema(20, 1)),
      User.validate(unique)
    ),
  };

  test.each(Object.entries(ORDERS))(
    "%s, fails each overlapping run and leaves the message once",
    async (_, declare) => {
      for (const count of [2, 3]) {
        const user = userWith(declare);
        const references = [user, new Proxy(user, {}), user].slice(0, count);
        const verdicts = await Promise.all(references.map((each) => each.isValidAsync()));
        expect([verdicts, user.errors.toJSON()]).toEqual([Array(count).fill(false), TAKEN]);
      }
    },
  );

  test("the caller of each run finds the message when it gets the verdict", async () => {
    const user = userWith(ORDERS.alone);
    const save = async () => await user.isValidAsync();
    const respond = async () => [await save(), user.errors.toJSON()];
    expect(await Promise.all([respond(), respond()])).toEqual([
      [false, TAKEN],
      [false, TAKEN],
    ]);
  });

  test("so does the caller of a run that fails in a later schema, while the next run's rule is waiting", async () => {
    const user = userWith((User) => {
      User.validate(() => sleep(10));
      User.validates("email", {
        "~standard": { validate: () => wait().then(() => ({ issues: [{ message: "is taken" }] })) },
      });
    });
    const respond = async () => [await user.isValidAsync(), user.errors.toJSON()];
    expect(await Promise.all([respond(), respond()])).toEqual([
      [false, TAKEN],
      [false, TAKEN],
    ]);
  });

  test("a newer run that ends meanwhile still shows its messages", async () => {
    const user = userWith((User) => {
      User.validate(unique, { on: "remote" });
      User.validate((each) => each.errors.add("name", "is empty"), { on: "local" });
    });
    const remote = user.isValidAsync("remote");
    expect([user.isValid("local"), user.errors.toJSON()]).toEqual([false, { name: ["is empty"] }]);
    expect(await remote).toBe(false);
  });
});

describe("an older run that fails while a newer run's handler is waiting", () => {
  function postWith(handler: (post) => unknown) {
    class Post extends mix(Validations) {
      title = "";
      static {
        const schema = { "~standard": { validate: () => sleep(2, { issues: [{ message: "is bad" }] }) } };
        this.validates("title", schema, { on: "draft" });
        this.validate(handler, { on: "publish" });
      }
    }
    return new Post();
  }

  test("gives its verdict although that handler is waiting for it", async () => {
    const post = postWith(async (each) => (await draft) || each.errors.add("base", "needs a valid draft"));
    const draft = post.isValidAsync("draft");
    expect(await Promise.all([draft, post.isValidAsync("publish")])).toEqual([false, false]);
    expect(post.errors.toJSON()).toEqual({ base: ["needs a valid draft"] });
  });

  test.each([0, 1])("shows its messages to its caller, and not to that handler (%i runs between)", async (count) => {
    let resume;
    const post = postWith(async (each) => {
      await new Promise((resolve) => (resume = resolve));
      if (each.errors.size === 0) each.errors.add("title", "is bad");
    });
    const draft = post.isValidAsync("draft");
    if (count > 0) post.isValid();
    const publish = post.isValidAsync("publish");
    expect([await draft, post.errors.toJSON()]).toEqual([false, { title: ["is bad"] }]);
    await sleep(1);
    resume();
    expect(await publish).toBe(false);
  });
});
