import { mix } from "ts-concerns";
import { Attributes, attributesOf, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

// oxlint-disable unicorn/no-thenable -- thenables are the subject

const THENABLES = {
  "a promise": () => Promise.resolve({ title: "new" }),
  "a query builder": () =>
    new (class {
      then() {}
    })(),
  "a literal that has every column": () => ({ title: "new", then() {} }),
  "a function": () => Object.assign(() => {}, { then() {} }),
};

describe.each([Fields, Attributes])("with $name", (kind: any) => {
  class Post extends mix(kind({ title: { default: "old" } }), Dirty) {}

  test.each(Object.entries(THENABLES))("%s is refused, and nothing changes", (_, make) => {
    const post: any = new Post();
    post.title = "edited";
    for (const use of [
      (given) => post.assign(given),
      (given) => post.assign(given, { only: ["title"] }),
      (given) => loadAttributes(post, given),
      (given) => post.changesApplied(given),
    ])
      expectError(() => use(make()), "INVALID_ARGUMENT", "await");
    expect(post.changes).toEqual({ title: ["old", "edited"] });
  });

  test("assign refuses a Request and a Response, and takes their bodies once they are awaited", async () => {
    const body = '{"title":"new"}';
    class Subclass extends Request {}
    const requests = [Request, Subclass].map((Kind) => new Kind("http://localhost/", { method: "POST", body }));
    for (const message of [...requests, new Response(body)]) {
      const post: any = new Post();
      expectError(() => post.assign(message, { only: ["title"] }), "INVALID_ARGUMENT", "await");
      expectError(() => post.assign(message), "INVALID_ARGUMENT", "await");
      expect(post.assign(await message.json(), { only: ["title"] }).title).toBe("new");
    }
  });

  test("a key named then that is no function, an instance of an empty class and an empty row are accepted", () => {
    const post: any = new Post();
    expect(post.assign({ title: "a", then: "later" }, { only: ["title"] }).title).toBe("a");
    expect(loadAttributes(post, { title: "b", then: 1 } as any).title).toBe("b");
    for (const empty of [new (class {})(), {}, Object.create(null)]) {
      loadAttributes(post.assign(empty), empty).changesApplied(empty);
      expect(post.title).toBe("b");
    }
  });

  test("a record of a model that has a then method still gives its values", () => {
    class Lazy extends Post {
      then() {}
    }
    const source = (new Lazy() as any).assign({ title: "new" });
    expect([(new Post() as any).assign(source).title, loadAttributes<any>(new Post(), source).title]).toEqual([
      "new",
      "new",
    ]);
  });

  test("an object that inherits from a loaded record has one answer about its changes", () => {
    const heir = Object.create(loadAttributes<any>(new Post(), { title: "loaded" }));
    expect([heir.isChanged(), heir.changes]).toEqual([true, { title: ["old", "loaded"] }]);
  });
});

test.each([[[]], [new Date()], [new Map()], [new (class Plain {})()]])(
  "refusing %o as a record writes nothing on it or on its class",
  (value: any) => {
    const keys = () => [value, Object.getPrototypeOf(value)].map((each) => Reflect.ownKeys(each));
    const before = keys();
    expectError(() => attributesOf(value), "UNKNOWN_ATTRIBUTE");
    expectError(() => loadAttributes(value, {}), "UNKNOWN_ATTRIBUTE");
    expect(keys()).toEqual(before);
  },
);
