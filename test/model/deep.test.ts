import { exclude, extend, mix } from "ts-concerns";
import { Attributes, attributesOf, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { COPIES, RECORD_WAYS } from "../support/records.js";

const SPECS = { name: { default: "" }, labels: { default: () => [], deep: true }, data: { default: null, deep: true } };

describe.each(RECORD_WAYS)("through %s", (_, prepare) => {
  describe.each([Fields, Attributes])("a deep attribute of $name", (kind: any) => {
    const make = prepare(kind(SPECS), Dirty);
    const load = (row = {}) => loadAttributes<any>(make(), { name: "Ada", labels: ["old"], data: null, ...row });

    test("an edit in place is a change, on a new record, a loaded one and a partly loaded one", () => {
      const records = [make(), load(), loadAttributes<any>(make(), { name: "Ada" })];
      for (const record of records) record.labels.push("vip");
      expect(records.map((record) => [record.isChanged(), record.isChanged("labels"), record.changes])).toEqual([
        [true, true, { labels: [[], ["vip"]] }],
        [true, true, { labels: [["old"], ["old", "vip"]] }],
        [true, true, { labels: [[], ["vip"]] }],
      ]);
    });

    test("an equal value is no change, in any order of keys", () => {
      const record = load({ data: { a: [1, { at: new Date(5) }], b: NaN } });
      record.assign({ labels: ["old"], data: { b: NaN, a: [1, { at: new Date(5) }] } });
      expect([record.isChanged(), record.changes]).toEqual([false, {}]);
      record.data.a[1].at.setTime(6);
      expect(record.changes.data[0]).toEqual({ a: [1, { at: new Date(5) }], b: NaN });
    });

    test.each([
      [[], {}],
      [{}, { a: undefined }],
      [{ a: undefined }, { b: undefined }],
      [[undefined], []],
      [new Date(0), {}],
      [{ set: new Set() }, { set: new Set() }],
      [{ [Symbol.for("tag")]: 1 }, { [Symbol.for("tag")]: 2 }],
    ])("%o and %o differ", (one, other) => {
      expect(
        [load({ data: one }).assign({ data: other }), load({ data: other }).assign({ data: one })].map((each) =>
          each.isChanged(),
        ),
      ).toEqual([true, true]);
    });

    test("any other object is shared with the original, and compared by identity", () => {
      const record = load({ data: { seen: new Set() } });
      record.data.seen.add(1);
      expect([record.changes, attributesOf<any>(record).data.seen === record.data.seen]).toEqual([{}, true]);
    });

    test.each([
      ["attributesOf", (record) => attributesOf(record)],
      ["changes", (record) => ({ labels: record.changes.labels[1] })],
    ])("an edit made while the values from %s are written is still a change", (_, toSend) => {
      const record = load();
      record.labels.push("sent");
      const sent = toSend(record);
      record.labels.push("late");
      record.changesApplied(sent);
      expect([record.previousChanges, record.changes]).toEqual([
        { labels: [["old"], ["old", "sent"]] },
        {
          labels: [
            ["old", "sent"],
            ["old", "sent", "late"],
          ],
        },
      ]);
    });

    test("nothing that is handed out or in can alter what Dirty keeps", () => {
      const record = load();
      record.labels.push("new");
      record.changes.labels[0].push("spoilt");
      const sent = attributesOf<any>(record);
      record.changesApplied(sent);
      sent.labels.push("spoilt");
      for (const side of record.previousChanges.labels) side.push("spoilt");
      record.labels.push("later");
      expect(record.previousChanges).toEqual({ labels: [["old"], ["old", "new"]] });
      for (let round = 0; round < 2; round++) {
        record.restoreAttributes();
        expect([record.labels, record.changes]).toEqual([["old", "new"], {}]);
        record.labels.push("again");
      }
    });

    test("a key named __proto__ stays data", () => {
      const record = load({ data: JSON.parse('{"__proto__":{"admin":false}}') });
      record.data["__proto__"].admin = true;
      expect(record.isChanged()).toBe(true);
      record.restoreAttributes();
      expect([JSON.stringify(record.data), record.data.admin]).toEqual(['{"__proto__":{"admin":false}}', undefined]);
    });

    test("a cycle, a great depth and many paths to one object all work", () => {
      const cycle: any = { leaf: 0 };
      cycle.self = cycle;
      const [deepLeaf, sharedLeaf] = [{ leaf: 0 }, { leaf: 0 }];
      let [deep, shared]: object[] = [deepLeaf, sharedLeaf];
      for (let level = 0; level < 20_000; level++) deep = [deep];
      for (let level = 0; level < 60; level++) shared = [shared, shared];
      for (const [data, leaf] of [
        [cycle, cycle],
        [deep, deepLeaf],
        [shared, sharedLeaf],
      ]) {
        const record = load({ data });
        const before = record.isChanged();
        leaf.leaf++;
        expect([before, record.isChanged()]).toEqual([false, true]);
      }
    });

    test("a row whose content cannot be read changes nothing", () => {
      const record = load();
      const data = Object.defineProperty({}, "broken", { get: fail, enumerable: true });
      expect(() => loadAttributes(record, { name: "Bo", labels: [], data })).toThrow("boom");
      expect(attributesOf(record)).toEqual({ name: "Ada", labels: ["old"], data: null });
    });

    test("behind a proxy, on a frozen record and on a copy", () => {
      for (const record of [new Proxy(load(), {}), Object.freeze(load()), COPIES.descriptors(load(), make)]) {
        record.labels.push("vip");
        expect(record.changes).toEqual({ labels: [["old"], ["old", "vip"]] });
      }
    });
  });
});

test("a subclass keeps the option when it declares the attribute again, and can turn it off", () => {
  class Contact extends mix(Fields(SPECS as any), Dirty) {}
  const changesOf = (spec) => {
    const record: any = new (mix(Contact, Fields({ labels: spec }) as any))();
    record.labels.push("vip");
    return record.changes;
  };
  expect(changesOf({ default: () => ["a"] })).toEqual({ labels: [["a"], ["a", "vip"]] });
  expect(changesOf({ deep: false })).toEqual({});
});

test("a role's default is tracked, without touching a copy, until the role is excluded", () => {
  const record: any = new (mix(Fields({ tags: { default: () => [] } }), Dirty))();
  const copy = COPIES.descriptors(record, undefined);
  const Labelled = (label) => Fields({ labels: { default: () => [label], deep: true } } as any);
  const role = Labelled("a");
  extend(record, role).labels.push("vip");
  expect([record.changes, extend(copy, Labelled("b")).changes]).toEqual([{ labels: [["a"], ["a", "vip"]] }, {}]);
  exclude(record, role);
  expect(record.changes).toEqual({});
});

test("with lazy it is refused, also when the two come from different declarations", () => {
  const labels = (spec) => Attributes({ labels: { default: () => [], ...spec } });
  expectError(() => labels({ deep: true, lazy: true }), "INVALID_ARGUMENT", "deep and lazy");
  expectError(() => mix(labels({ deep: true }), labels({ lazy: true })), "INVALID_ARGUMENT", "deep and lazy");
  expect(new (mix(labels({ deep: true }), labels({ deep: false, lazy: true })))().labels).toEqual([]);
  expectError(() => labels({ deep: "yes" }), "INVALID_ARGUMENT", "true or false for deep");
});

test.each([Fields, Attributes])(
  "a role can make an attribute of $name deep on a record that has it already",
  (kind: any) => {
    class Contact extends mix(kind({ labels: { default: () => [] } }), Dirty) {}
    for (const record of [new Contact(), loadAttributes<any>(new Contact(), { labels: [] })] as any[]) {
      extend(record, kind({ labels: { deep: true } }));
      const before = record.changes;
      record.labels.push("vip");
      expect([before, record.changes]).toEqual([{}, { labels: [[], ["vip"]] }]);
    }
  },
);

test("a key that Vue uses is ordinary data, and a subclass of Date is not copied", () => {
  class Day extends Date {}
  const data = { __v_raw: { a: 1 }, day: new Day(0) };
  const record = loadAttributes<any>(new (mix(Fields(SPECS as any), Dirty))(), { data });
  expect([record.changes, attributesOf<any>(record).data.day === data.day]).toEqual([{}, true]);
});
