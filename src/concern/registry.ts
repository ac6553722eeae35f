import { describe, describeKind } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { hasClassSyntax, isObject } from "../support/objects.js";
import type { Definition } from "./definition.js";

/**
 * A key that every concern has. It is the same symbol in every copy of the package, so that one copy can recognize
 * another's concerns and report that.
 */
export const BRAND: unique symbol = Symbol.for("ts-concerns.concern");

export const definitions: WeakMap<object, Definition> = new WeakMap();

/** For each factory, the mark that all its concerns carry. */
export const factoryMarks: WeakMap<object, symbol> = new WeakMap();

/**
 * A part class is not a `Builder`, and so is not in `definitions`. Under this key it has a static method that returns
 * its definition.
 */
export const DEFINE_CONCERN: symbol = /* @__PURE__ */ Symbol();

export function findDefinition(value: unknown): Definition | undefined {
  return (
    definitions.get(value as object) ??
    (value as Record<symbol, (() => Definition) | undefined> | undefined)?.[DEFINE_CONCERN]?.()
  );
}

function diagnose(value: unknown, lacksBase?: boolean): string {
  if (value === undefined) {
    return "is undefined. If you import it, look for circular imports.";
  }
  // A string is quoted in the message only if it looks like a concern's name. Any other value may be a user's data, so
  // only its kind is named.
  const name = typeof value === "string" && /^[A-Z][A-Za-z]{0,30}$/.test(value) ? describe(value) : describeKind(value);
  if (isObject(value)) {
    if (factoryMarks.has(value)) return `is a concern factory. Call it: ${name}(…).`;
    if (BRAND in value) {
      return `is ${name} from a second copy of ts-concerns. Install one copy: run "npm dedupe", and have libraries list ts-concerns as a peer dependency. If you use a bundler, have it load one copy.`;
    }
  }
  if (Array.isArray(value)) return "is an array. Spread it: ...concerns.";
  if (typeof value !== "function") return `is ${name}, not a concern. Make one with Concern("Name").`;
  return hasClassSyntax(value)
    ? `is the class ${name}, not a concern. ${lacksBase ? "If it is the base, put it first. If not, wrap" : "Wrap"} it: fromClass(${name}), from ts-concerns/classes.`
    : `is a function, not a concern. If it is a mixin, wrap it: Concern("Name").mixin(${value.name || "theMixin"}).`;
}

/**
 * Returns the definition of a concern, or throws `NOT_A_CONCERN`. The other parameters word the error: `place` says
 * where the value was given, and `lacksBase` that a class here was probably meant as the base.
 */
export function definitionOf(value: unknown, place: string, target?: string, lacksBase?: boolean): Definition {
  const definition = findDefinition(value);
  if (definition) return definition;
  throw new ConcernError("NOT_A_CONCERN", `${place} ${diagnose(value, lacksBase)}`, target ? { target } : {});
}

/** The mark of a concern or of a whole factory, or `undefined` for any other value. */
export function markOf(value: unknown): symbol | undefined {
  return findDefinition(value)?.marks[0] ?? factoryMarks.get(value as object);
}

/**
 * The value that a prototype holds under a concern's mark. Each copy of this package has a different one, and so can
 * tell its own marks from another copy's.
 */
export const MARKED: symbol = /* @__PURE__ */ Symbol();

export function hasMark(value: unknown, mark: symbol): boolean {
  return (value as Record<symbol, unknown> | null | undefined)?.[mark] === MARKED;
}
