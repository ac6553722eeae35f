import { concerns, fresh, subclass, times } from "./support.js";

// Each library builds `count` classes from the same parts. A part is `{ fields, methods }`, where
// `methods` is source text in which NEXT stands for the call of the overridden method, `total`.

const classBody = ({ fields = {}, methods = "" }, next = "super.total()") =>
  Object.entries(fields)
    .map(([key, value]) => `${key} = ${value};`)
    .join("") + methods.replace("NEXT", next);
const mixinOf = (part) => fresh(`(Base) => class extends Base { ${classBody(part)} }`);
const classOf = (part, next, scope) => fresh(`class { ${classBody(part, next)} }`, scope);

export function concernOf({ fields = {}, methods = "" }, index) {
  const source = `({ ${methods.replace("NEXT", "parent.total.call(this)")} })`;
  return concerns
    .Concern(`Part${index}`)
    .fields(fields)
    .instanceMethods(fresh(methods.includes("NEXT") ? `(parent) => ${source}` : source));
}

/** For libraries with no `super` between parts: each names the part that it overrides, as their manuals advise. */
function linkedClasses(parts) {
  const made = [];
  for (const part of parts) made.push(classOf(part, "Below.prototype.total.call(this)", { Below: made.at(-1) }));
  return made;
}

/** Each takes the parts and gives `{ parts, compose }`: the library's own parts, and a function that makes one base class. */
export const composers = {
  "ts-concerns"(given) {
    const parts = given.map(concernOf);
    return { parts, compose: () => concerns.mix(...parts) };
  },

  inheritance(given) {
    const parts = [];
    for (const part of given) parts.push(parts.length > 0 ? mixinOf(part)(parts.at(-1)) : classOf(part));
    return { parts, compose: () => parts.at(-1) };
  },

  "plain mixin functions"(given) {
    const parts = given.map(mixinOf);
    return { parts, compose: () => parts.reduce((Base, mixin) => mixin(Base), class {}) };
  },

  async "ts-mixer"(given) {
    const { Mixin } = await import("ts-mixer");
    const parts = linkedClasses(given);
    return { parts, compose: () => Mixin(...parts) };
  },

  async "@traits-ts/core"(given) {
    const { trait, derive } = await import("@traits-ts/core");
    const parts = given.map((part) => trait(mixinOf(part)));
    return { parts, compose: () => derive(...parts.toReversed()) };
  },

  async mixwith(given) {
    const { mix, Mixin } = (await import("mixwith")).default;
    const parts = given.map((part) => Mixin(mixinOf(part)));
    // It reuses a chain built on the same base, so each class gets its own, as unrelated classes would.
    return { parts, compose: () => mix(fresh("class {}")).with(...parts) };
  },

  async Polytype(given) {
    const { classes } = await import("polytype");
    const parts = linkedClasses(given);
    return { parts, compose: () => classes(...parts.toReversed()) };
  },

  async stampit(given) {
    const { default: stampit } = await import("stampit");
    const parts = [];
    for (const { fields, methods = "" } of given) {
      const below = parts.at(-1)?.compose.methods;
      parts.push(
        stampit({
          props: fields,
          methods: fresh(`({ ${methods.replace("NEXT", "below.total.call(this)")} })`, { below }),
        }),
      );
    }
    return { parts, compose: () => stampit(...parts), isFactory: true };
  },
};

export const PEERS = ["plain mixin functions", "ts-mixer", "@traits-ts/core", "mixwith", "Polytype", "stampit"];

export async function build(library, given, count) {
  const { parts, compose, isFactory } = await composers[library](given);
  return { parts, classes: times(count, () => (isFactory ? compose() : subclass(compose()))) };
}

export const forEachOf = (libraries, makeJob) =>
  Object.fromEntries(libraries.map((library) => [library, (count) => makeJob(library, count)]));
