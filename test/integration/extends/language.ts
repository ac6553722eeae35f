import { transformSync } from "esbuild";
import { type Body, type Case, HIDDEN, inFromClass, inParts } from "./forms.js";

/** Vitest compiles this folder with legacy decorators, so a standard one has to be compiled here. */
function standard(source: string, scope: Record<string, unknown>): Body {
  const { code } = transformSync(`give((Parent) => { ${source} });`, { target: "es2022" });
  let body!: Body;
  // oxlint-disable-next-line typescript/no-implied-eval -- the source is the test's own
  new Function("give", ...Object.keys(scope), code)((given: Body) => (body = given), ...Object.values(scope));
  return body;
}

const metadataOf = (klass: any) => klass[(Symbol as any).metadata ?? Symbol.for("Symbol.metadata")];
const noting = (decorator: (metadata: any, name: string) => unknown, name: string) =>
  standard(`return class extends Parent { @note ${name}() {} };`, {
    note: (_: unknown, context: any) => void decorator(context.metadata, context.name),
  });
const appending = (name: string) =>
  noting((metadata) => (metadata.names = [...(metadata.names ?? []), { name }]), name);

const tracing =
  (word: string): Body =>
  (Parent) =>
    class extends Parent {
      trace() {
        return [word, ...super.trace()];
      }
      async load() {
        return [word, ...(await super.load())];
      }
      get words() {
        return [word, ...super.words];
      }
      static trace() {
        return [word, ...super.trace()];
      }
    };

const LIST = Symbol("list");
const listing =
  (word: string): Body =>
  (Parent) => {
    class Listing extends Parent {}
    const prototype: any = Listing.prototype;
    Object.defineProperty(prototype, LIST, { value: [...(prototype[LIST] ?? []), word] });
    return Listing;
  };

const root = () =>
  class Root {
    static kind = "root";
    static Helper = class {};
    static trace() {
      return ["root"];
    }
    trace() {
      return ["root"];
    }
    async load() {
      return ["root"];
    }
    get words() {
      return ["root"];
    }
    add(left: number, right: number) {
      return left + right;
    }
  };
const empty: Body = (Parent) => class extends Parent {};

const OTHER_PARENT = { listed: "parent", gives: false } as const;

export const LANGUAGE: Record<string, Case> = {
  "super in methods, async methods, getters and statics": {
    async observe(join) {
      const Host = join(root(), tracing("a"), tracing("b"));
      return [new Host().trace(), await new Host().load(), new Host().words, Host.trace()].map(String);
    },
    expected: Array(4).fill("b,a,root"),
  },
  "constructors run in order, with the arguments, new.target and #private state": {
    observe(join) {
      class Base {
        log: unknown[];
        constructor(id: number) {
          this.log = [id];
        }
      }
      const logging: Body = (Parent) =>
        class extends Parent {
          #place = this.log.length;
          constructor(...args: unknown[]) {
            super(...args);
            this.log.push([this.#place, args, new.target.name]);
          }
        };
      return new (class Host extends join(Base, logging, logging) {} as any)(7).log;
    },
    expected: [7, [1, [7], "Host"], [2, [7], "Host"]],
  },
  "a base that uses #private and this while it is built": {
    observe(join) {
      class Base {
        #id: number;
        self = () => this;
        constructor(id: number) {
          this.#id = id;
        }
        id() {
          return this.#id;
        }
      }
      const doubling: Body = (Parent) =>
        class extends Parent {
          twice() {
            return this.id() * 2;
          }
        };
      const host = new (join(Base, doubling))(4);
      return [host.twice(), host.self() === host];
    },
    expected: [8, true],
  },
  "a built-in base": {
    observe: (join) => new (join(Map, empty))([[1, 2]]).get(1),
    expected: 2,
  },
  "a detached method that uses super": {
    observe(join) {
      const summing: Body = (Parent) =>
        class extends Parent {
          text() {
            return typeof super.toString;
          }
        };
      const { text } = new (join(root(), summing))();
      return text();
    },
    expected: "function",
  },
  "testing for a method that the parent lacks": {
    observe(join) {
      const saving: Body = (Parent) =>
        class extends Parent {
          save() {
            return super.save ? "inherited" : "first";
          }
        };
      return new (join(root(), saving))().save();
    },
    expected: "first",
  },
  "an inherited method's name and length, and a class in a static field": {
    observe(join) {
      const Base = root();
      const Host = join(Base, empty);
      return [new Host().add.name, new Host().add.length, Host.Helper === Base.Helper];
    },
    expected: ["add", 2, true],
  },
  "for…in over an ES5 base's methods": {
    observe(join) {
      function Legacy() {}
      Legacy.prototype.old = () => {};
      const keys = [];
      for (const key in new (join(Legacy, empty))()) keys.push(key);
      return keys;
    },
    expected: ["old"],
  },
  "the base is among the class's parents": {
    observe(join) {
      const Base = root();
      return [Base.isPrototypeOf(join(Base, empty)), new (join(Base, empty))() instanceof Base];
    },
    expected: [true, true],
  },
  "a body's parent is the one that it was given": {
    observe(join) {
      let check!: () => boolean;
      join(root(), (Parent) => {
        class Child extends Parent {}
        check = () => Object.getPrototypeOf(Child) === Parent;
        return Child;
      });
      return check();
    },
    expected: true,
    differs: {
      ...inParts(OTHER_PARENT),
      ...inFromClass(OTHER_PARENT),
      "alone after fromClass": OTHER_PARENT,
    },
  },
  "a static initializer reads the base's static": {
    observe(join) {
      const labelled: Body = (Parent) =>
        class extends Parent {
          static label = `a ${this.kind ?? "root"}`;
        };
      return join(root(), labelled).label;
    },
    expected: "a root",
    refused: inParts("NO_HOST"),
  },
  "a standard decorator appends to the base's metadata": {
    observe: (join) => metadataOf(join(appending("base")(Object), appending("a"))).names,
    expected: [{ name: "base" }, { name: "a" }],
    refused: { "fromClass of unrelated classes": "HIDDEN_METADATA" },
  },
  "two append to it": {
    observe: (join) => metadataOf(join(appending("base")(Object), appending("a"), appending("b"))).names,
    expected: [{ name: "base" }, { name: "a" }, { name: "b" }],
    refused: HIDDEN,
  },
  "two replace one entry of it, and each add another": {
    observe(join) {
      const setting = (name: string) =>
        noting((metadata) => Object.assign(metadata, { last: [name], [name]: 1 }), name);
      const { last, a, b } = metadataOf(join(root(), setting("a"), setting("b")));
      return [last, a, b];
    },
    expected: [["b"], 1, 1],
  },
  "a list on the prototype, under a symbol": {
    observe: (join) => join(listing("base")(Object), listing("a"), listing("b")).prototype[LIST],
    expected: ["base", "a", "b"],
    refused: { "sibling parts": "HIDDEN_METADATA" },
    differs: { "fromClass of unrelated classes": { listed: "replaced", gives: ["b"] } },
  },
};
