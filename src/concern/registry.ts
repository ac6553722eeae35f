import { describe, describeKind } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { hasClassSyntax, isObject } from "../support/objects.js";
import type { Definition } from "./definition.js";

/** Shared by every copy of the package, so that each can recognize the others' concerns. */
export const BRAND: unique symbol = Symbol.for("ts-concerns.concern");

export const definitions: WeakMap<object, Definition> = new WeakMap();

/** For each factory, the mark that all its concerns carry. */
export const factoryMarks: WeakMap<object, symbol> = new WeakMap();

/** The key of a static method by which a part class, which is no `Builder`, gives its definition when first asked. */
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
  // A short word is likely the name of the concern that was meant. Anything else may be data.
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
 * The definition of a concern. The other parameters are for the error: `place` says where the value was given, and
 * `lacksBase` that the call can start with a base class and does not.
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

/** What a link holds under a mark. Each copy of this package has its own, by which it tells its marks from another's. */
export const MARKED: symbol = /* @__PURE__ */ Symbol();

export function hasMark(value: unknown, mark: symbol): boolean {
  return (value as Record<symbol, unknown> | null | undefined)?.[mark] === MARKED;
}
