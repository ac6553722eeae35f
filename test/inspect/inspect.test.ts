import { Concern, Configurable, extend, include, mix, prepend } from "ts-concerns";
import { DoubleDispatchByClassName, Visitable } from "ts-concerns/dispatch";
import { conflicts, explain, ownerOf } from "ts-concerns/inspect";
import { Attributes, Callbacks, Validations } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError, fail } from "../support/errors.js";
import { HOSTILE_TEXT } from "../support/hostile-text.js";

const Stamped = Concern("Stamped")
  .fields({ stamp: 0 })
  .instanceMethods({ save() {}, touch() {} });
const Indexed = Concern("Indexed").classAttributes({ index: "main" });
const Published = Concern("Published")
  .dependsOn(Stamped)
  .mixin(
    (Base) =>
      class extends Base {
        publish() {}
      },
  )
  .included((host) => {
    host.prototype.declared = () => {};
    include(host, Indexed);
  });
const Cached = Concern("Cached").instanceMethods({ save() {}, touch() {} });
const Finder = Concern("Finder").instanceMethods({ find() {} });
const Pinned = Concern("Pinned").fields({ pin: 1 });

class Model {
  save() {}
}
class Post extends mix(Model, Published) {
  title = "";
  save() {}
  toString() {
    return this.title;
  }
}
extend(prepend(Post, Cached), Finder);
const post = extend(new Post(), Pinned);

describe("explain", () => {
  test("shows the order, who pulled each concern in, who owns each member and what it hides", () => {
    expect(explain(post)).toMatchInlineSnapshot(`
      "#<Post>

      Lookup order
        Pinned     extends #<Post>
        Cached     prepended to Post
        Post       class
        Indexed    mixed in, by a hook of Published
        Published  mixed in
        Stamped    mixed in, as a dependency of Published
        Model      class

      On the class itself
        Finder  extends Post

      Instance members
        title     value   the object itself
        pin       field   Pinned
        stamp     field   Stamped
        save      method  Cached, hides Post, Stamped, Model
        touch     method  Cached, hides Stamped
        toString  method  Post, hides Object
        declared  method  Published
        publish   method  Published

      Class members
        find   method    Finder
        index  accessor  Indexed"
    `);
  });

  test("draws the graph", () => {
    expect(explain(Post, { format: "mermaid" })).toMatchInlineSnapshot(`
      "flowchart TD
        n0(["Cached"])
        n1["Post"]
        n2(["Indexed"])
        n3(["Published"])
        n4(["Stamped"])
        n5["Model"]
        n6(["Finder"])
        n1 -->|prepend| n0
        n1 ==> n5
        n3 -->|hook| n2
        n1 -->|mix| n3
        n3 -.->|depends on| n4
        n1 -->|extend| n6"
    `);
  });

  test.each(HOSTILE_TEXT)("keeps %j on its line and inside its label", (text) => {
    const draw = (name, format) =>
      explain(class Host extends mix(Concern(name).instanceMethods({ [name]() {} })) {}, { format });
    expect(draw(text, "text").split(/[\n\u2028]/)).toHaveLength(draw("plain", "text").split("\n").length);
    expect(draw(text, "mermaid")).toMatch(/^ {2}n1\(\["(?:[\w ]|#\d+;)+"\]\)$/m);
  });

  test("takes any object, and refuses anything else", () => {
    expect(explain(Object.create(null))).toBe("#<Object>");
    expectError(() => explain(undefined), "INVALID_ARGUMENT");
    expectError(() => explain(Post, { format: "svg" }), "INVALID_ARGUMENT", '"mermaid"');
  });
});

test("inspection runs no getter and no initializer", () => {
  const trap = { get: fail, configurable: true };
  const Trapped = Concern("Trapped")
    .fields({ lazy: fail })
    .classFields({ perClass: fail })
    .instanceMethods(Object.defineProperty({}, "member", trap));
  const Host = prepend(class {}, Trapped);
  const object = Object.defineProperties(new Host(), { own: trap, constructor: trap });
  Object.defineProperty(Host, "name", trap);
  for (const target of [Host, object]) {
    expect(explain(target)).toMatch(/lazy +field +Trapped[^]*perClass +accessor +Trapped/);
    expect(explain(target, { format: "mermaid" })).toContain("Trapped");
    expect([conflicts(target), ownerOf(target, "member")]).toEqual([[], Trapped]);
  }
});

test("ownerOf names the class or concern that answers", () => {
  const expected = {
    save: Cached,
    publish: Published,
    declared: Published,
    stamp: Stamped,
    toString: Post,
    valueOf: Object,
  };
  for (const [key, owner] of Object.entries(expected))
    expect([ownerOf(Post, key), ownerOf(post, key)]).toEqual([owner, owner]);
  expect(ownerOf(post, "pin")).toBe(Pinned);
  expect(ownerOf(post, "title")).toBe(Post);
  expect(["pin", "find", "madeUp"].map((key) => ownerOf(Post, key))).toEqual([undefined, undefined, undefined]);
});

test("each of several plain concerns in one mix owns its own members", () => {
  const plain = ["A", "B", "C"].map((name) =>
    Concern(name)
      .instanceMethods({ [name]() {} })
      .classFields({ [`${name}s`]: 0 }),
  );
  const Host = mix(...plain);
  expect(plain.map((concern) => ownerOf(Host, concern.name) === concern)).toEqual([true, true, true]);
  expect(explain(Host)).toMatch(/As +accessor +A\n +Bs +accessor +B\n +Cs +accessor +C/);
});

describe("conflicts", () => {
  const defining = (name) =>
    Concern(name)
      .instanceMethods({ run() {} })
      .classMethods({ make() {} });

  test("lists what unrelated concerns both define, on either side", () => {
    const [A, B] = [defining("A"), defining("B")];
    const found = conflicts(mix(A, B)).map(({ member, side, concerns }) => [
      member,
      side,
      ...concerns.map(({ name }) => name),
    ]);
    expect(found).toEqual([
      ["run", "instance", "B", "A"],
      ["make", "class", "B", "A"],
    ]);
    expect(conflicts(mix(Concern("Field").fields({ run: 1 }), A))).toMatchObject([{ member: "run" }]);
    expect(conflicts(Post).map(({ member }) => member)).toEqual(["save", "touch"]);
  });

  test("an override of a dependency or of a class, and a diamond, are none", () => {
    const Foot = defining("Foot");
    const Left = defining("Left").dependsOn(Concern("Between").dependsOn(Foot));
    class Host extends mix(Left, Concern("Right").dependsOn(Foot)) {
      run() {}
    }
    expect(conflicts(Host)).toEqual([]);
  });

  test("ignoreOverrides leaves the members that unrelated concerns each introduce", () => {
    const listed = (target) =>
      conflicts(target, { ignoreOverrides: true }).map(
        ({ member, concerns }) => `${String(member)}: ${concerns.join()}`,
      );
    const body = (name, ...dependencies): any =>
      Concern(name)
        .dependsOn(...(dependencies as []))
        .body(
          (Base) =>
            class extends Base {
              send() {}
            },
        );
    class Client {
      send() {}
    }
    const Foot = body("Foot");
    expect(conflicts(mix(Client, body("A"), body("B")))).toHaveLength(1);
    expect(listed(mix(Client, body("A"), body("B")))).toEqual([]);
    expect(listed(mix(body("A", Foot), body("B", Concern("Between").dependsOn(Foot))))).toEqual([]);
    expect(listed(mix(body("A", Foot), body("Stranger")))).toEqual(["send: Stranger,Foot"]);
    // The host's own member is above them, and excuses nothing.
    class Host extends (mix(body("A"), body("B")) as any) {
      send() {}
    }
    expect([listed(Host), listed(new Proxy(new Host(), {}))]).toEqual([["send: B,A"], ["send: B,A"]]);
    expect(listed(mix(defining("A"), defining("B")))).toEqual(["run: B,A", "make: B,A"]);

    const Printed = Concern("Printed")
      .dependsOn(Attributes({ b: {} }))
      .instanceMethods({ toJSON: () => ({}) });
    expect(listed(mix(Attributes({ a: {} }) as any, Printed))).toEqual([]);
  });

  test("its options are checked, and it can still be handed to flatMap", () => {
    const classes = [mix(defining("A"), defining("B"))];
    expect([classes.flatMap(conflicts), Array.from(classes, conflicts).flat()].map(({ length }) => length)).toEqual([
      2, 2,
    ]);
    const call: (...args) => unknown[] = conflicts;
    expect([call(Post, null).length, call(Post, { ignoreOverrides: true }, undefined).length]).toEqual([
      conflicts(Post).length,
      conflicts(Post, { ignoreOverrides: true }).length,
    ]);
    for (const options of [true, { ignoreOverride: true }, { ignoreOverrides: "yes" }])
      expectError(() => conflicts(Post, options as any), "INVALID_ARGUMENT", "conflicts");
  });

  test("the shipped concerns have none, even several of a kind", () => {
    const twice = [
      Configurable({ a: 1 }),
      Configurable({ b: 1 }),
      Callbacks("a"),
      Callbacks("b"),
      Attributes({ a: {} }),
      Attributes({ b: {} }),
    ];
    const Host = mix(...twice, Validations, Visitable, DoubleDispatchByClassName);
    expect([Host.config.a, conflicts(new Host())]).toEqual([1, []]);
    expect(explain(new Host())).not.toContain("Symbol(");
  });
});

test("the graph of an object shows what its roles depend on, and ownerOf needs a key", () => {
  const user = extend({}, Concern("Admin").dependsOn(Concern("Editor")));
  expect(explain(user, { format: "mermaid" }).match(/depends on/g)).toHaveLength(1);
  expectError(() => ownerOf(user, {} as never), "INVALID_ARGUMENT", "a property key");
});
