import { EventEmitter } from "node:events";
import { fromClass } from "../../../dist/classes/index.js";
import { BATCH, concerns, fresh, subclass, times } from "../support.js";

// A base with one field, and one more class of each kind. `%` stands for the `extends` clause.
const KINDS = {
  "methods only": { source: "class % { two() { return 2; } }" },
  "plain fields": { source: "class % { one = 1; other = 1; two() { return this.one + this.other; } }" },
  "a constructor function": { source: "function () { this.one = 1; this.other = 1; }", isFunction: true },
  "a subclass of EventEmitter": {
    source: "class extends EventEmitter { one = 1; two() { return this.one * 2; } }",
    isEmitter: true,
  },
};
const newBase = () => fresh("class { x = 1; }");

function classOf({ source, isFunction }, parent = "", scope = {}) {
  const klass = fresh(source.replace("%", parent), { EventEmitter, ...scope });
  if (isFunction) klass.prototype.two = fresh("function () { return this.one + this.other; }");
  return klass;
}

function job(Class) {
  const kept = times(BATCH, () => null);
  const loop =
    "() => { for (let index = 0; index < kept.length; index++) kept[index] = new Class(); return kept[0].x + kept[0].two(); }";
  return { run: fresh(loop, { Class, kept }), expected: 3, operations: BATCH };
}

const joinedBy = (join) => async (name) => job(subclass(await join(newBase(), classOf(KINDS[name]))));

export default {
  title: "`new`, a base and one class",
  sizes: Object.fromEntries(Object.keys(KINDS).map((name) => [name, name])),
  contenders: {
    "`extends`"(name) {
      const kind = KINDS[name];
      // A class that has a parent already, or is a function, can only go beneath the base.
      if (kind.isFunction || kind.isEmitter)
        return job(subclass(fresh("class extends Parent { x = 1; }", { Parent: classOf(kind) })));
      return job(subclass(classOf(kind, "extends Base", { Base: newBase() })));
    },
    "ts-concerns": joinedBy((Base, klass) => concerns.mix(Base, fromClass(klass))),
    "ts-mixer": joinedBy(async (Base, klass) => (await import("ts-mixer")).Mixin(Base, klass)),
    Polytype: joinedBy(async (Base, klass) => (await import("polytype")).classes(Base, klass)),
  },
};
