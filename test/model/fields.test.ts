import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { Concern, exclude, extend, include, mix } from "ts-concerns";
import { ownerOf } from "ts-concerns/inspect";
import { Attributes, Dirty, Fields, Validations } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { expectError } from "../support/errors.js";
import { HOSTILE_TEXT } from "../support/hostile-text.js";
import { RECORD_WAYS } from "../support/records.js";

const Person = Fields({
  name: { default: "Ada" },
  age: { default: 0, schema: z.coerce.number() },
  roles: { default: () => [] },
  password: { hidden: true },
});
const DEFAULTS = { name: "Ada", age: 0, roles: [], password: undefined };

describe.each(RECORD_WAYS)("through %s", (_, prepare) => {
  const make = prepare(Person, Dirty, Validations);

  test("they are own, enumerable data properties, in the order declared", () => {
    const record = make().assign({ age: "3" });
    record.changesApplied();
    record.errors.add("base", "is wrong");
    expect(Object.entries({ ...record })).toEqual(Object.entries({ ...DEFAULTS, age: 3 }));
    expect(Object.getOwnPropertyDescriptor(record, "age")).toEqual({
      value: 3,
      writable: true,
      enumerable: true,
      configurable: true,
    });
    deepStrictEqual(structuredClone(record), { ...DEFAULTS, age: 3 });
  });

  test("assign casts, all or nothing; a direct write is just a write; Dirty sees both", () => {
    const record = make();
    expectError(() => record.assign({ name: "Bo", age: "x" }), "INVALID_ATTRIBUTE", '"age"');
    expect([record.roles, record.changes]).toEqual([[], {}]);
    record.assign({ name: "Bo" }).age = "x";
    expect(record.changes).toEqual({ name: ["Ada", "Bo"], age: [0, "x"] });
    record.restoreAttributes();
    expect(record).toEqual(DEFAULTS);
  });

  test("a hidden one is left out of JSON and of printing", () => {
    const record = make().assign({ password: "secret" });
    expect([JSON.stringify(record), inspect(record)]).toEqual([
      '{"name":"Ada","age":0,"roles":[]}',
      "Host { name: 'Ada', age: 0, roles: [] }",
    ]);
  });

  test("they add up with Attributes and with more Fields, and keep the options that are not given again", () => {
    const record = prepare(
      Person,
      Attributes({ nick: { normalize: (nick) => `${nick}!` } }),
      Fields({ age: { default: 18 } }),
    )();
    expect([record.age, record.assign({ age: "1", nick: "a" }).toJSON()]).toEqual([
      18,
      { name: "Ada", age: 1, roles: [], nick: "a!" },
    ]);
    expect(Object.keys(record).toSorted()).toEqual(Object.keys(DEFAULTS).toSorted());
  });

  test("one name cannot be of both kinds, in either order", () => {
    expectError(() => prepare(Person, Attributes({ age: {} }))(), "FIELD_CONFLICT", '"age"', "one of the two");
    expectError(() => prepare(Attributes({ age: {} }), Person)(), "FIELD_CONFLICT", '"age"');
  });

  test.each([...HOSTILE_TEXT, "valueOf"])("%j stays text as a name", (text) => {
    const record = prepare(Fields({ [text]: { default: text } }), Dirty)();
    record.changesApplied();
    expect([{ ...record.assign({ [text]: 1 }) }, record.changes, globalThis.escaped]).toEqual([
      { [text]: 1 },
      { [text]: [text, 1] },
      undefined,
    ]);
  });
});

test("they take their turn among the fields of other concerns", () => {
  const Host = mix(
    Concern("Before").fields({ id: 7 }),
    Fields({ key: { default: (record) => `#${record.id}` } }),
    Concern("After").fields({ url: (record) => `/${record.key}` }),
  );
  expect(Object.entries(new Host()).join(" ")).toBe("id,7 key,#7 url,/#7");
});

test("a value from the base's constructor is kept, an inherited member is shadowed, and the host may set its own default", () => {
  class Base extends Error {
    constructor(values) {
      super();
      Object.assign(this, values);
    }
  }
  class Host extends mix(Base, Person) {
    password = "host's";
  }
  expect({ ...new Host({ age: 5 }) }).toEqual({ ...DEFAULTS, age: 5, password: "host's" });
  expect([ownerOf(Host, "age"), Host.attributeNames]).toEqual([Person, Object.keys(DEFAULTS)]);
});

test("a record made before the include gets them on first use", () => {
  class Host extends class {} {}
  const early: any = new Host();
  include(Host, Person);
  expect([early.name, early.toJSON(), { ...new Host() }]).toEqual(["Ada", DEFAULTS, DEFAULTS]);
});

test("as a role they keep the object's own data, also after exclude", () => {
  for (const object of [{}, { name: "own" }, {}, { name: "own" }]) {
    const before = { ...object };
    expect({ ...extend(object, Person) }).toEqual({ ...DEFAULTS, ...before });
    exclude(object, Person);
    deepStrictEqual(object, before);
  }
});

test("the options that need an accessor are refused", () => {
  for (const option of [{ normalize: String }, { lazy: true }, { history: true }]) {
    expectError(() => Fields({ name: option }), "INVALID_ARGUMENT", Object.keys(option)[0], "with Attributes");
  }
  expectError(() => Fields({ roles: { default: [] } }), "SHARED_OBJECT", "Fields");
  expectError(() => mix(Fields({ errors: {} }), Validations), "RESERVED_MEMBER", '"errors"');
  expectError(() => mix(Fields), "NOT_A_CONCERN", "Fields(…)");
});

test("a base's field that has no value gets the default, and one that has a value keeps it", () => {
  class Model {
    id?: string;
    nick = null;
  }
  const Defaults = Fields({ id: { default: () => "u1" }, nick: { default: "none" } });
  for (const Host of [mix(Model, Defaults, Dirty), include(class extends Model {}, Defaults, Dirty)] as any[])
    expect([{ ...new Host() }, new Host().isChanged("id")]).toEqual([{ id: "u1", nick: null }, false]);
});

describe("over another concern's field", () => {
  const Earlier = Concern("Earlier").fields({ size: 1, tags: () => ["earlier"], kept: 1 });
  const Later = Fields({ size: { default: 2 }, tags: { default: () => ["later"] }, kept: {} });

  test.each(RECORD_WAYS.slice(0, 2))("the later default wins, through %s", (_, prepare) => {
    expect({ ...prepare(Earlier, Later)() }).toEqual({ size: 2, tags: ["later"], kept: 1 });
  });

  test.each(RECORD_WAYS)("so does a later primitive, and the record starts clean, through %s", (_, prepare) => {
    const record = prepare(Earlier, Later, Dirty)();
    expect([record.size, record.isChanged("size")]).toEqual([2, false]);
  });

  test("a value that a class between has given stays", () => {
    class Model extends mix(Earlier) {
      constructor(values = {}) {
        super();
        Object.assign(this, values);
      }
    }
    const Host = mix(Model, Later);
    expect([new Host().size, { ...new Host({ size: 5, tags: ["given"] }) }]).toEqual([
      2,
      { size: 5, tags: ["given"], kept: 1 },
    ]);
  });
});
