import { Concern, Configurable, include, mix } from "ts-concerns";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

class Model {}
const Any = Concern.factory((..._args) => Concern("Any"));

function namesIn(klass) {
  const names = [];
  for (let link = klass; link !== Function.prototype; link = Object.getPrototypeOf(link)) names.push(link.name);
  return names;
}

test("no two classes in a chain have one name", () => {
  const Slugged = Concern("Slugged")
    .fields({ slug: "" })
    .mixin((Base) => class Slugged extends Base {})
    .mixin((Base) => class extends Base {});
  const Hooked = Concern("Hooked")
    .fields({ a: 1 })
    .included((host) => include(host, Concern("Hooked").fields({ b: 1 })));
  for (const klass of [
    mix(Slugged),
    mix(Model, Slugged, Hooked, Configurable({ a: 1 }), Configurable({ a: 2 })),
    mix(mix(mix(Model))),
    include(class Post extends Model {}, Hooked, Slugged, Concern("Twin"), Concern("Twin")),
  ]) {
    expect([...new Set(namesIn(klass))]).toEqual(namesIn(klass));
  }
});

test("different compositions have different names, and the same one has the same", () => {
  const six = Array.from({ length: 6 }, (_, index) => Concern(`Part${index}`));
  const long = Array.from({ length: 7 }, () => 0);
  const lasts = [
    Concern("A"),
    Concern("B"),
    ...[{ a: 1 }, { a: 2 }, () => {}, () => {}, new Date(0), new Date(1), [...long, 1], [...long, 2], 1, 1n].map(
      (each) => Any(each),
    ),
  ];
  for (const first of [[], six]) {
    const names = () => lasts.map((last) => mix(Model, ...first, last).name);
    expect([new Set(names()).size, names()]).toEqual([lasts.length, names()]);
  }
});

test("short names are the parts and no more", () => {
  expect(mix(Model, Concern("Archived"), Any("nick", 1, ["a"], Model)).name).toBe(
    'Model+Archived+Any("nick", 1, ["a"], Model)',
  );
});

test.each([0, 5, 20])("the stack frame of a body's constructor names its concern, after %i others", (count) => {
  const others = Array.from({ length: count }, (_, index) => Concern(`Other${index}`));
  const Failing = Concern("Failing").body(
    (Base) =>
      class extends Base {
        constructor() {
          super();
          throw new Error("boom");
        }
      },
  );
  class Host extends mix(Model, ...others, Failing, Concern("Later")) {}
  expect(() => new Host()).toThrow(
    expect.objectContaining({ stack: expect.stringMatching(/^Error: boom\n +at new .*Failing~\d+ /) }),
  );
});

test("a concern that was evaluated again is named as such", () => {
  const load = () => Concern("Tagged").fields({ tags: () => [] });
  const Post = include(class Post {}, load());
  expectError(
    () => include(Post, load()),
    "FIELD_CONFLICT",
    "Two concerns of one name, Tagged",
    "hot reload",
    "Exclude the old one first",
  );
});
