import { Concern, exclude, extend, include, mix } from "ts-concerns";
import { Dirty, Field, Fields } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { expectError } from "../support/errors.js";

describe(".field", () => {
  const Counter = Concern.factory((key) => Concern("Counter").field(key, 0));

  test("adds one field, and a factory built on it can be used twice", () => {
    const tag = Symbol("tag");
    class Button extends mix(
      Counter("clicks"),
      Counter(tag),
      Concern("Tagged").field("tags", (self) => [self.clicks]),
    ) {}
    expect({ ...new Button() }).toStrictEqual({ clicks: 0, [tag]: 0, tags: [0] });
    expect(new Button().tags).not.toBe(new Button().tags);
  });

  test("works in place, and goes with exclude", () => {
    expect(new (include(class {}, Counter("clicks")))().clicks).toBe(0);
    const object = extend({}, Counter("clicks"), Counter("views"));
    exclude(object, Counter("clicks"));
    expect({ ...object }).toEqual({ views: 0 });
  });

  test("has the checks of .fields", () => {
    expectError(() => Concern("Tagged").field("tags", []), "SHARED_OBJECT", "Tagged", '"tags"');
    for (const key of ["constructor", "__proto__"]) expectError(() => Counter(key), "RESERVED_MEMBER", key);
    expectError(() => mix(Counter("count"), Concern("Other").fields({ count: 1 })), "FIELD_CONFLICT", '"count"');
  });

  test.each([undefined, null, "", 1, {}])("refuses the key %j", (key) => {
    expectError(() => Concern("Counter").field(key, 0), "INVALID_ARGUMENT", "Counter.field", "a non-empty string");
  });
});

describe("Field", () => {
  test("is the concern that Fields gives for that name", () => {
    expect(Field("id", { default: 0 })).toBe(Fields({ id: { default: 0 } }));
  });

  test("casts, hides and is tracked, twice in one class", () => {
    const Pin = Concern.factory((name) =>
      Concern("Pin").dependsOn(Field(name, { default: 0, schema: z.coerce.number(), hidden: true })),
    );
    class Card extends mix(Field("owner", { default: () => "Ada" }), Pin("pin"), Pin("puk"), Dirty) {}
    const card = new Card().assign({ pin: "12" });
    expect([card.pin, card.puk, card.toJSON(), card.changes]).toEqual([12, 0, { owner: "Ada" }, { pin: [0, 12] }]);
  });

  test("refuses what Fields refuses, a name that is no text and a third argument", () => {
    expectError(() => Field("tags", { default: [] }), "SHARED_OBJECT", '"tags"');
    expectError(() => Field("id", { lazy: true }), "INVALID_ARGUMENT", '"lazy"');
    expectError(() => Field("id"), "INVALID_ARGUMENT", '"id"', "an object literal");
    expectError(() => Field("__proto__", {}), "RESERVED_MEMBER");
    expectError(() => Field({ id: { default: 0 } }), "INVALID_ARGUMENT", "Field got", "a non-empty string");
    expectError(() => Field("id", {}, {}), "INVALID_ARGUMENT", "Field");
  });
});
