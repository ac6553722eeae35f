import { cases, whole } from "./case.js";

const HOOK = 'static included(klass) { klass.after("save", () => «klass».table); }';
const UNMARKED = HOOK.replaceAll(/[«»]/g, "");

export const noLateHost = [
  ...cases(
    (code) => `const columns = declarations(); Concern("A").included((host) => { ${code}; });`,
    [
      ["a handler", 'host.before("save", () => «host».limit)', { says: "use the instance's `constructor`" }],
      ["a guard", 'host.validate("check", { if: () => («host» as Kind).isStrict })'],
      ["a callback inside a handler", "host.validate((post) => post.tags.map(() => «host».limit))"],
      ["a handler inside a callback", "events.forEach((event) => host.after(event, () => log(«host».name)))"],
      [
        "a named handler",
        "const a = () => «host».limit; function b() { new «host»(); } host.validate(a); host.validate(b)",
      ],
      ["a method that is assigned", "host.prototype.copy = function () { return new «host»(); }"],
      ["a method that is defined", 'Object.defineProperty(host, "make", { value: () => new «host»() })'],
      ["the prototype", "host.prototype.save = function () { Object.getPrototypeOf(host.prototype).save.call(this); }"],
      [
        "a member that the hook assigns",
        'host.seen = new Set(); host.after("save", (post) => host.seen.add(«host».name))',
      ],
      ["a timer", "setTimeout(() => register(«host».name))"],
      ["declarations", "host.validate(() => columns.of(«host»))"],
      ["at once", 'const { limit } = host; host.before("save", () => limit, { if: host.guard })'],
      ["a callback that runs at once", "names.filter((name) => host.prototype[name]); (() => host.limit)()"],
      ["a helper that is called at once", 'const add = (event) => host.before(event, "log"); add("save")'],
      ["a macro of the user's", "host.withOptions(() => host.limit); other.before(() => host.limit)"],
      ["a type", "host.validate((post) => (post.constructor as typeof host).limit as typeof host.limit)"],
      [
        "an identity",
        "host.validate((post) => post instanceof host && counts.get(host) && cache[host] && Array.of(host))",
      ],
      ["a shadowing parameter", "host.validate((host) => host.limit)"],
      ["a timer of the user's", "const setTimeout = run; setTimeout(() => host.limit)"],
    ],
  ),
  ...cases(whole, [
    ["a part", `class Closeable extends Part(Model).of<Ticket>() { ${HOOK} }`],
    ["a part with a named base", `const Base: Kind = Part().of(); export default class extends Base { ${HOOK} }`],
    ["a body", `Concern("A").body((Base) => class extends Base { ${HOOK} });`],
    ["another class", `class A extends Other().of() { ${UNMARKED} } class B { ${UNMARKED} }`],
    ["an instance method", `class A extends Part().of() { ${UNMARKED.replace("static ", "")} }`],
    ["a hook that gets the real class", 'Concern("A").inherited((klass) => klass.validate(() => klass.limit));'],
    ["a concern that is made in a timer", 'setTimeout(() => Concern("A").included((host) => host.limit));'],
    [
      "half typed",
      'Concern("A").included().included(() => {}).included(({ name }) => name); declare class A extends Part { static included(host); }',
    ],
  ]),
];
