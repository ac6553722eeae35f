import { Concern, exclude, extend, include, mix } from "ts-concerns";
import { conflicts, ownerOf } from "ts-concerns/inspect";
import { Callbacks } from "ts-concerns/model";
import { expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { traced, tracedClass } from "../support/traced.js";

const Counting = Concern("Counting")
  .dependsOn(Callbacks("save"))
  .body(
    (Base) =>
      class extends Base {
        static {
          this.before("save", (record) => record.#saves++);
        }
        static blank() {
          return new this();
        }
        #saves = 0;
        save() {
          return this.runCallbacks("save", () => this.#saves);
        }
      },
  );

test("each host gets a class of its own, whose static block calls macros once", () => {
  class Post extends mix(Counting, Concern("Outer").dependsOn(Counting)) {}
  class Review extends mix(Post, Counting) {}
  const Included = include(class extends Map {}, Counting);
  const records = [Post.blank(), Review.blank(), Included.blank()];
  expect(records.map((record) => [record.save(), record.save()])).toEqual(Array(3).fill([1, 2]));
  expect([records[1] instanceof Review, ownerOf(Review, "save")]).toEqual([true, Counting]);
});

test("super follows the order of the host, among literal steps", () => {
  const Body: any = Concern("Body").body((Base) => tracedClass("Body", Base));
  expect(new (mix(traced("Below"), Body, traced("Above")) as any)().trace()).toEqual(["Above", "Body", "Below"]);
});

test("a part's hook runs in a body too, for that body alone", () => {
  const hooked = (word) =>
    Concern(word)
      .dependsOn(Callbacks("save"))
      .body(
        (Base) =>
          class Hooked extends Base {
            static included(host: typeof Hooked) {
              host.before("save", (record: any) => record.log.push(word));
            }
          },
      );
  const Plain = Concern("Plain").body((Base) => class extends Base {});
  const Host = mix(Concern("Logged").fields({ log: () => [] }), hooked("a"), hooked("b"), Plain);
  const record = new Host();
  expect([record.runCallbacks("save", () => record.log), conflicts(Host)]).toEqual([["a", "b"], []]);
});

test("a body that throws takes its macro calls back, and bad input is refused", () => {
  class Post extends mix(Callbacks("save")) {}
  const Failing = Concern("Failing").body(() => (Post.before("save", fail), fail()));
  expect(() => include(Post, Failing)).toThrow("boom");
  expect(new Post().runCallbacks("save", () => "saved")).toBe("saved");
  expectError(() => Concern("Empty").body(undefined as any), "INVALID_ARGUMENT", "Empty.body");
  expectError(() => mix(Concern("Empty").body((() => {}) as any)), "INVALID_MIXIN", "Empty");
  expectError(() => extend({}, Counting), "NEEDS_MIX", ".body");
  expectError(() => exclude(include(class extends Post {}, Counting), Counting), "PERMANENT_CONCERN", ".body");
});
