import { mix } from "ts-concerns";
import { Attributes, attributesOf, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { expectError, fail } from "../support/errors.js";
import { RECORD_WAYS } from "../support/records.js";

const SPECS = {
  cents: { default: 0, schema: z.number().transform((price) => price * 100) },
  tags: { default: () => [] },
  token: { default: "none", hidden: true },
};
const ROW = { cents: 250, tags: ["a"], token: "secret" };

describe.each([Fields, Attributes])("%o", (kind: any) => {
  describe.each(RECORD_WAYS)("through %s", (_, prepare) => {
    const make = prepare(kind(SPECS), Dirty);

    test("a row goes in as it is and comes back out, and other keys are ignored", () => {
      const record = make().assign({ cents: 1 });
      record.changesApplied();
      expect(loadAttributes(record, { ...ROW, other: 1 })).toBe(record);
      expect([attributesOf(record), record.changes, record.previousChanges, "other" in record]).toStrictEqual([
        ROW,
        {},
        {},
        false,
      ]);
      expect(attributesOf(make())).toStrictEqual({ cents: 0, tags: [], token: "none" });
    });

    test("an attribute that the row lacks keeps its value, and is no change", () => {
      const record = loadAttributes(make().assign({ token: "kept" }), { cents: null });
      expect([attributesOf(record), record.isChanged()]).toEqual([{ cents: null, tags: [], token: "kept" }, false]);
    });

    test("the row stays the caller's, and a loaded record has one property beside its values", () => {
      const row = { ...ROW };
      const record = loadAttributes(make(), row);
      row.cents = 1;
      expect([record.cents, record.isChanged(), Reflect.ownKeys(record).length]).toEqual([250, false, 4]);
    });

    test("changesApplied(sent) keeps a later edit as a change", () => {
      const record = loadAttributes(make(), ROW).assign({ cents: 3 });
      const sent = { cents: record.cents };
      record.assign({ cents: 4, token: "later" }).changesApplied(sent);
      expect([record.changes, record.previousChanges]).toEqual([
        { cents: [300, 400], token: ["secret", "later"] },
        { cents: [250, 300] },
      ]);
    });

    test("a row that cannot be read, and a frozen record, change nothing", () => {
      const record = loadAttributes(make(), ROW);
      expect(() =>
        loadAttributes(record, Object.defineProperty({ cents: 1, tags: [] }, "token", { get: fail })),
      ).toThrow("boom");
      expect(() => loadAttributes(Object.freeze(record), { ...ROW, cents: 1 })).toThrow(TypeError);
      expect([attributesOf(record), record.changes]).toEqual([ROW, {}]);
    });

    test("a frozen record can take its changes as applied", () => {
      const record = Object.freeze(loadAttributes(make(), ROW).assign({ cents: 1 }));
      record.changesApplied();
      expect([record.changes, record.previousChanges]).toEqual([{}, { cents: [250, 100] }]);
    });
  });
});

test("loading goes past normalize, an overriding accessor and history, and runs no lazy default", () => {
  class User extends mix(
    Attributes({ password: { normalize: fail, history: true }, late: { default: fail, lazy: true } }),
    Dirty,
  ) {
    get password() {
      return fail();
    }
    set password(_) {
      fail();
    }
  }
  const user = loadAttributes(new User(), { password: "hash" });
  expect([user.historyOf("password"), user.isChanged()]).toEqual([[], false]);
  expect(attributesOf(loadAttributes(user, { late: 1 }))).toEqual({ password: "hash", late: 1 });
});

test("bad input is refused", () => {
  class User extends mix(Attributes({ name: {} }), Dirty) {}
  class Shadowed extends User {
    name = "";
  }
  for (const row of [undefined, null, [{ name: "a" }], new Map()]) {
    expectError(() => loadAttributes(new User(), row), "INVALID_ARGUMENT", "loadAttributes");
  }
  expectError(() => new User().changesApplied(null), "INVALID_ARGUMENT", "changesApplied");
  for (const use of [(record) => loadAttributes(record, {}), attributesOf]) {
    expectError(() => use(User), "INVALID_ARGUMENT", "a record");
    expectError(() => use({ name: "a" }), "UNKNOWN_ATTRIBUTE", "Fields or Attributes");
    expectError(() => use(new Shadowed()), "HIDDEN_ATTRIBUTE");
  }
});

test("a proxy's get trap changes neither the row that is written nor the originals of a partial one", () => {
  class Note extends mix(Fields({ title: { default: "" }, text: { default: null } }), Dirty) {}
  const note = new Proxy(new Note(), { get: (target, key) => (target[key] === null ? "(none)" : target[key]) });
  expect(attributesOf(note)).toEqual({ title: "", text: null });
  expect(loadAttributes(note, { title: "a" }).isChanged()).toBe(false);
});

test("values may be behind a proxy that throws for a key that they lack", () => {
  const strict = new Proxy({ title: "a" }, { get: (row, key) => (key in row ? row[key] : fail()) });
  const note = new (mix(Fields({ title: { default: "" } }), Dirty))();
  note.assign(strict).changesApplied(strict);
  expect(loadAttributes(note, strict).title).toBe("a");
});

test("two records that a constructor copied from one source each have the originals of their own defaults", () => {
  let count = 0;
  class Note extends mix(Fields({ tags: { default: () => [] } }), Dirty) {
    constructor(source?: Note) {
      super();
      if (source) Object.defineProperties(this, Object.getOwnPropertyDescriptors(source));
    }
  }
  class Copy extends mix(Note, Fields({ token: { default: () => ++count } })) {}
  const source = new Note();
  expect([new Copy(source).changes, new Copy(source).changes]).toEqual([{}, {}]);
});
