// Each case is source text, so that it can also be run as each compiler builds it. It is the body of a function that has
// `mix`, `fromClass`, `EventEmitter` and `Readable` in scope.

export interface Case {
  title: string;
  source: string;
  /** What the source returns, or `REFUSED`. */
  expected: unknown;
  /** Whether a build may turn the result into a refusal. Only a class with no parent runs that risk. */
  isFragile?: true;
}

export const REFUSED = "UNMIXABLE_CLASS";

const right = (title: string, expected: unknown, source: string): Case => ({ title, expected, source });
const fragile = (title: string, expected: unknown, source: string): Case => ({
  title,
  expected,
  source,
  isFragile: true,
});
const refused = (title: string, source: string): Case => ({ title, expected: REFUSED, source });
const alone = (title: string, klass: string) =>
  refused(title, `const all = []; ${klass}; return new (mix(class {}, fromClass(A)))();`);

export const CASES: Case[] = [
  right(
    "methods, accessors and statics",
    [1, 2, "made", true, false],
    `
    class A { one() { return 1; } get two() { return this.one() + 1; } static make() { return "made"; } }
    class Host extends mix(class {}, fromClass(A)) {}
    return [new Host().one(), new Host().two, Host.make(), new Host() instanceof A, {} instanceof A];`,
  ),
  right(
    "EventEmitter",
    [["a"], 0, true],
    `
    class Host extends mix(class { x = 1; }, fromClass(EventEmitter)) {}
    const [host, heard] = [new Host(), []];
    host.on("say", (word) => heard.push(word)).emit("say", "a");
    return [heard, new Host().listenerCount("say"), host instanceof EventEmitter];`,
  ),
  right(
    "Readable, with the host's arguments",
    [[1, 2], true, true],
    `
    class Host extends mix(class {}, fromClass(Readable)) { _read() { this.push(1); this.push(2); this.push(null); } }
    const host = new Host({ objectMode: true });
    return host.toArray().then((items) => [items, host instanceof Readable, host instanceof EventEmitter]);`,
  ),
  right(
    "a subclass of EventEmitter with #private fields and an arrow",
    [2, true, 1],
    `
    class A extends EventEmitter { #count = 0; tick = () => { this.#count++; this.emit("tick", this); }; get count() { return this.#count; } }
    const [host, own] = [new (mix(class {}, fromClass(A)))(), new A()];
    let heard; host.on("tick", (from) => (heard = from));
    const { tick } = host; tick(); tick(); own.tick();
    return [host.count, heard === host, own.count];`,
  ),
  right(
    "a subclass of Readable that passes options up",
    [
      [3, 2, 1],
      [3, 2, 1],
    ],
    `
    class A extends Readable { #left = 3; #next = () => this.#left-- || null;
      constructor() { super({ objectMode: true }); } _read() { this.push(this.#next()); } }
    return Promise.all([new (mix(class {}, fromClass(A)))("ignored").toArray(), new A().toArray()]);`,
  ),
  right(
    "a diamond, whose foot is constructed once",
    [
      ["foot", "left", "right"],
      ["right", "left", "foot"],
      ["right", "foot"],
    ],
    `
    class Foot extends Object { constructor() { super(); (this.log ??= []).push("foot"); } trace() { return ["foot"]; } }
    class Left extends Foot { constructor() { super(); this.log.push("left"); } trace() { return ["left", ...super.trace()]; } }
    class Right extends Foot { constructor() { super(); this.log.push("right"); } trace() { return ["right", ...super.trace()]; } }
    const host = new (mix(class {}, fromClass(Left), fromClass(Right)))();
    return [host.log, host.trace(), new Right().trace()];`,
  ),
  right(
    "a diamond whose foot is in the base",
    [
      ["foot", "left"],
      ["right", "left", "foot"],
    ],
    `
    class Foot extends Object { constructor() { super(); (this.log ??= []).push("foot"); } trace() { return ["foot"]; } }
    class Left extends Foot { constructor() { super(); this.log.push("left"); } trace() { return ["left", ...super.trace()]; } }
    class Right extends Foot { own = 1; trace() { return ["right", ...super.trace()]; } }
    const host = new (mix(Left, fromClass(Right)))();
    return [host.log, host.trace()];`,
  ),
  right(
    "a diamond on EventEmitter keeps both classes' listeners",
    2,
    `
    class Left extends EventEmitter { constructor() { super(); this.on("x", () => {}); } }
    class Right extends EventEmitter { own = this.on("x", () => {}); }
    return new (mix(class {}, fromClass(Left), fromClass(Right)))().listenerCount("x");`,
  ),
  right(
    "a diamond in which both pass the host's arguments on",
    ["ada", 1, 2],
    `
    class Foot extends Object { constructor(name) { super(); this.name = name; } }
    class Left extends Foot { left = 1; } class Right extends Foot { right = 2; }
    const { name, left, right } = new (mix(fromClass(Left), fromClass(Right)))("ada");
    return [name, left, right];`,
  ),
  right(
    "super in async methods, accessors and statics",
    [["a", "b", "foot"], "set by a, b", ["a", "b", "foot"]],
    `
    class Foot { async load() { return ["foot"]; } get note() { return this.kept; } set note(text) { this.kept = text; } static list() { return ["foot"]; } }
    const step = (word) => class extends Foot {
      async load() { return [word, ...(await super.load())]; }
      get note() { return super.note; } set note(text) { super.note = text + (word === "a" ? " by a" : ", b"); }
      static list() { return [word, ...super.list()]; } };
    const Host = mix(class {}, fromClass(step("b")), fromClass(step("a")));
    const host = new Host(); host.note = "set";
    return host.load().then((words) => [words, host.note, Host.list()]);`,
  ),
  right(
    "a constructor that makes another of its class before super",
    [true, false, 1],
    `
    class Foot extends Object { constructor(child) { super(); this.child = child; } }
    class A extends Foot { #id = 1; constructor(isLeaf) { super(isLeaf ? null : new A(true)); } get id() { return this.#id; } }
    const Host = mix(class {}, fromClass(A)), host = new Host();
    return [host.child instanceof A, host.child instanceof Host, host.child.id];`,
  ),
  right(
    "an empty parent lets a class register itself and call its methods",
    [true, "host's", true],
    `
    const all = [];
    class A extends Object { constructor() { super(); all.push(this); this.text = this.describe(); this.Made = new.target; } describe() { return "own"; } }
    class Host extends mix(class {}, fromClass(A)) { describe() { return "host's"; } }
    const host = new Host();
    return [all[0] === host, host.text, host.Made === Host];`,
  ),
  right(
    "a static field is inherited live, until the host assigns its own",
    [2, 2, 9],
    `
    class A { static count = 1; static self = this; bump() { A.count++; } }
    class Host extends mix(class {}, fromClass(A)) {}
    new Host().bump(); const seen = Host.count; Host.count = 9;
    return [seen, A.count, Host.count];`,
  ),
  right(
    "a constructor function",
    ["ada", true],
    `
    function A(name) { if (!(this instanceof A)) return new A(name); this.name = name; this.self = () => this; }
    const host = new (mix(fromClass(A)))("ada");
    return [host.name, host.self() === host];`,
  ),
  fragile(
    "plain fields, each instance's own",
    [["tags", "size", "name"], [], "ada"],
    `
    class A { tags = []; size = 1; constructor(name) { this.name = name; } }
    const Host = mix(fromClass(A)); new Host().tags.push(1);
    return [Object.keys(new Host()).sort((a, b) => "tsn".indexOf(a[0]) - "tsn".indexOf(b[0])), new Host().tags, new Host("ada").name];`,
  ),
  fragile(
    "plain fields beneath a class with a constructor",
    ["from child", true],
    `
    class Foot { constructor(name) { this.name = name; } }
    class A extends Foot { self = () => this; constructor() { super("from child"); } }
    const host = new (mix(class {}, fromClass(A)))("from host");
    return [host.name, host.self() === host];`,
  ),
  fragile(
    "the word this in text, comments and patterns",
    ["this", true, "a this"],
    `
    class A { word = "this"; /* this */ pattern = /this[/}]/; text = \`a \${"this"}\`; half(n) { return (n) / 2 / 1; } }
    const host = new (mix(fromClass(A)))();
    return [host.word, host.pattern.test("this}"), host.text];`,
  ),
  fragile(
    "an assignment in a constructor reaches the host's setter",
    "set 1",
    `
    class A { constructor() { this.size = 1; } }
    class Host extends mix(fromClass(A)) { set size(size) { this.note = "set " + size; } }
    return new Host().note;`,
  ),

  alone("#private and no parent", "class A { #count = 0; get count() { return this.#count; } }"),
  alone("a #private method and no parent", "class A { #one() { return all.length; } one() { return this.#one(); } }"),
  alone("an arrow field and no parent", "class A { self = () => this; }"),
  alone("an arrow that only assigns", "class A { constructor() { this.reset = () => this.count = 0; } }"),
  alone("an arrow with a block that only assigns", "class A { reset = () => { this.count = 0; }; }"),
  alone("an async arrow", "class A { self = async () => this; }"),
  alone("this in a template", "class A { text = `${all.push(this)}`; }"),
  alone("this in a parameter's default", "class A { constructor(self = this) { all.push(self); } }"),
  alone("a field that reads another", "class A { a = 1; b = this.a; }"),
  alone("a constructor that registers the instance", "class A { constructor() { all.push(this); } }"),
  alone("a constructor that calls a method", "class A { constructor() { this.start(); } start() {} }"),
  alone(
    "a constructor that assigns to a setter",
    "class A { constructor() { this.size = 1; } set size(size) { all.push(this); } }",
  ),
  alone("new.target", "class A { constructor() { this.kind = new.target.name; } }"),
  alone("a field after a static one, without semicolons", "class A { static one = 1\n self = () => this\n }"),
  alone(
    "a parent that has #private and no parent",
    "class Foot { #id = 1; id() { return this.#id; } } class A extends Foot {}",
  ),
  alone("a built-in ancestor", "class A extends Map {}"),
  alone("a frozen class", "class A {} Object.freeze(A)"),
  alone(
    "a constructor that returns another object",
    "class A extends Object { constructor() { super(); return all; } }",
  ),
  alone(
    "one that does so only sometimes",
    "class A extends Object { constructor() { super(); if (all.length < 1) { return all; } } }",
  ),
  alone("a constructor function that does", "function A() { return all; }"),
  refused(
    "a diamond that would lose its super arguments",
    `
    class Foot extends Object { constructor(name) { super(); this.name = name; } }
    class Left extends Foot { constructor() { super("left"); } } class Right extends Foot { constructor() { super("right"); } }
    return mix(class {}, fromClass(Left), fromClass(Right));`,
  ),
  refused(
    "a diamond that would lose the host's arguments",
    `
    class Foot extends Object { constructor(name) { super(); this.name = name; } }
    class Left extends Foot { constructor() { super("left"); } } class Right extends Foot { own = 1; }
    return new (mix(fromClass(Left), fromClass(Right)))("host");`,
  ),
  refused(
    "a constructor function whose parent is constructed already",
    `
    return mix(class {}, fromClass(EventEmitter), fromClass(Readable));`,
  ),
];
