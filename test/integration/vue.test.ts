import { Concern, exclude, extend, hasConcern, mix } from "ts-concerns";
import { hiddenState } from "ts-concerns/macros";
import { Attributes, attributesOf, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { afterEach, describe, expect, test, vi } from "vitest";
import { computed, isReactive, nextTick, reactive, readonly, toRaw, watchEffect } from "vue";
import { FORMS } from "./forms.js";

afterEach(() => vi.restoreAllMocks());

describe.each(FORMS)("through %s", (_, Form) => {
  test("a computed follows errors, through validating, adding and clearing", async () => {
    const form = reactive(new Form());
    const messages = computed(() => form.errors.on("title"));
    const seen = [messages.value];
    for (const step of [
      () => form.isValid(),
      () => form.errors.add("title", "is odd"),
      () => form.errors.clear(),
      () => form.isValidAsync(),
      () => form.assign({ title: "a" }).isValid(),
    ]) {
      await Promise.resolve(step());
      seen.push(messages.value);
    }
    expect(seen).toEqual([[], ["is empty"], ["is empty", "is odd"], [], ["is empty"], []]);
  });

  test("a computed follows attributes, history, validity and changes", () => {
    const form = reactive(new Form());
    const summary = computed(() => [
      form.title,
      form.historyOf("title").length,
      form.isValid(),
      Object.keys(form.changes),
    ]);
    expect([form.tags, summary.value]).toEqual([[], ["", 0, false, []]]);
    form.title = " a ";
    expect(summary.value).toEqual(["a", 1, true, ["title"]]);
    form.changesApplied();
    expect(summary.value).toEqual(["a", 1, true, []]);
    form.assign({ title: "" }).restoreAttributes();
    expect(summary.value).toEqual(["a", 3, true, []]);
  });

  test("an effect that assigns does not subscribe, so later edits stay", async () => {
    for (const form of [1, 2, 3].map(() => reactive(new Form()))) {
      const stop = watchEffect(() => form.assign({ title: "p" }));
      form.title = "edited";
      await nextTick();
      expect(form.title).toBe("edited");
      stop();
    }
  });

  test("two effects that validate one record come to rest", async () => {
    const form = reactive(new Form());
    let runs = 0;
    const stops = [1, 2].map(() => watchEffect(() => void (runs++, form.isValid())));
    await nextTick();
    expect(runs).toBeLessThan(5);
    for (const stop of stops) stop();
  });

  test("under readonly, a lazy attribute has its value and a write is refused", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const form = new Form();
    const view = readonly(form);
    expect([view.token, toRaw(view.token) === form.token, warn.mock.calls]).toEqual([{ id: 7 }, true, []]);
    Reflect.set(view, "title", "a");
    expect([form.title, view.isValid(), view.errors.size]).toEqual(["", false, 1]);
  });

  test("under readonly, changesApplied and loading leave the record alone", () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const form = new Form().assign({ title: "a" });
    readonly(form).changesApplied();
    loadAttributes(readonly(form), { title: "b" });
    expect([form.changes, form.previousChanges]).toEqual([{ title: ["", "a"] }, {}]);
  });

  test("a computed follows the changes of a loaded record, whose objects count as unchanged", () => {
    const form = reactive(new Form());
    const changed = computed(() => Object.keys(form.changes));
    form.title = "a";
    expect(changed.value).toEqual(["title"]);
    loadAttributes(form, { title: "a", tags: ["x"], token: { id: 1 } });
    expect(changed.value).toEqual([]);
    form.tags = ["y"];
    expect(changed.value).toEqual(["tags"]);
  });

  test("a role can be given and taken through reactive", () => {
    const Admin = Concern("Admin").fields({ level: 1 });
    for (const form of [reactive(extend(new Form(), Admin)), extend(reactive(new Form()), Admin)]) {
      const level = computed(() => form.level);
      expect(level.value).toBe(1);
      exclude(form, Admin);
      expect([level.value, hasConcern(toRaw(form), Admin)]).toEqual([undefined, false]);
    }
  });
});

test("hidden state is shared by a record and its proxy, and a computed follows it", () => {
  const [visits, record] = [hiddenState<number>("visits"), { id: 1 }];
  const seen = computed(() => visits.get(reactive(record)));
  expect(seen.value).toBeUndefined();
  for (const count of [1, 2]) {
    visits.set(reactive(record), count);
    expect([seen.value, visits.get(record), Object.keys(record)]).toEqual([count, count, ["id"]]);
  }
});

test("a write to an unread lazy attribute is a change, although Vue reads it first", () => {
  const slug = { default: (post: { title: string }) => post.title.toLowerCase(), lazy: true };
  class Post extends mix(Attributes({ title: { default: "" }, slug }), Dirty) {}
  const post = reactive(loadAttributes(new Post(), { title: "Old" })).assign({ title: "New" });
  const change = computed(() => post.changes.slug);
  expect(change.value).toBeUndefined();
  post.slug = "new";
  expect(change.value).toEqual(["old", "new"]);
  post.restoreAttributes();
  expect(post.slug).toBe("old");
});

describe("a lazy default that reads another attribute", () => {
  const slug = { default: (post: { title: string }) => post.title.toLowerCase(), lazy: true };
  class Post extends mix(Attributes({ title: { default: "" }, slug }), Dirty) {}
  const load = () => reactive(loadAttributes(new Post(), { title: "Old" }));

  test("is a change when its new default is written after other values", () => {
    const post = load().assign({ title: "New" });
    for (const typed of ["n", "ne", "new"]) post.slug = typed;
    expect(post.changes.slug).toEqual(["old", "new"]);
  });

  test("stays a change when the other attribute goes back", () => {
    const post = Object.assign(load(), { title: "New", slug: "new" });
    post.restoreAttributes("title");
    expect(post.changes).toEqual({ slug: ["old", "new"] });
  });

  test("is no change once it has been restored alone", () => {
    const post = Object.assign(load(), { title: "New", slug: "own" });
    post.restoreAttributes("slug");
    expect(post.changes).toEqual({ title: ["Old", "New"] });
  });

  test("is no change when the value that was read from the record is written back", () => {
    const post = load();
    Object.assign(post, { slug: toRaw(post).slug, title: "New" });
    expect(post.changes).toEqual({ title: ["Old", "New"] });
  });
});

describe("a lazy default that gives another value on each run", () => {
  let runs = 0;
  const token = { default: (post: { title: string }) => `${post.title}-${++runs}`, lazy: true };
  const tags = { default: (post: { title: string }) => [post.title], lazy: true };
  class Post extends mix(Attributes({ title: { default: "" }, token, tags }), Dirty) {}
  const load = () => loadAttributes(new Post(), { title: "old" });

  test.each([{ token: "own" }, { tags: ["own"] }])("is no change once %o has been restored", (values) => {
    const post = reactive(load());
    Object.assign(post, values);
    post.restoreAttributes();
    expect([post.changes, post.tags, post.token]).toEqual([{}, ["old"], `old-${runs}`]);
  });

  test("is no change when the value that was read from the record is written through its proxy", () => {
    const post = load();
    const read = post.token;
    reactive(post).token = read;
    expect([post.changes, post.token]).toEqual([{}, read]);
  });

  test.each([
    ["title", "token"],
    ["token", "title"],
  ] as const)("keeps the value that was read from the record when a form writes %s and then %s", (...names) => {
    const post = reactive(load());
    const form = { title: "new", token: toRaw(post).token };
    for (const name of names) post[name] = form[name];
    expect(post.changes).toEqual({ title: ["old", "new"] });
    post.restoreAttributes();
    expect(post.token).toBe(form.token);
  });
});

test("a date that is written over an unread lazy default is a change, although the default now gives an equal one", () => {
  const due = { default: (loan: { from: number }) => new Date(loan.from + 7), lazy: true };
  class Loan extends mix(Attributes({ from: { default: 0 }, due }), Dirty) {}
  const loan = reactive(new Loan());
  loan.from = 3;
  loan.due = new Date(10);
  expect(loan.changes).toEqual({ from: [0, 3], due: [new Date(7), new Date(10)] });
});

describe.each([Fields, Attributes] as (typeof Attributes)[])("a deep attribute of $name", (kind) => {
  class Owner {}
  const data = { default: () => ({ tags: ["a"], owner: new Owner() }), deep: true };
  class Contact extends mix(kind({ data }), Dirty) {}

  test("a computed follows edits at any depth, a restore and a save", () => {
    const contact = reactive(new Contact());
    const seen = computed(() => [contact.isChanged(), contact.changes.data?.map(({ tags }) => tags)]);
    expect(seen.value).toEqual([false, undefined]);
    contact.data.tags.push("b");
    expect(seen.value).toEqual([true, [["a"], ["a", "b"]]]);
    contact.data.tags[1] = "c";
    expect(seen.value).toEqual([true, [["a"], ["a", "c"]]]);
    contact.restoreAttributes();
    expect(seen.value).toEqual([false, undefined]);
    contact.data.tags.pop();
    const sent = attributesOf(contact);
    contact.data.tags.push("late");
    contact.changesApplied(sent);
    expect([seen.value, isReactive(sent.data)]).toEqual([[true, [[], ["late"]]], false]);
  });

  test("a record that was frozen behind its proxy still answers", () => {
    const contact = reactive(new Contact());
    Object.freeze(toRaw(contact)).data.tags.push("b");
    expect([contact.isChanged(), attributesOf(contact).data.tags]).toEqual([true, ["a", "b"]]);
  });
});
