import { observe } from "../state/revision.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { prototypeOf } from "../support/objects.js";
import { sameItems } from "../support/same-items.js";
import { bestMatches, describeMethods, type Kind, type Method } from "./specificity.js";

export type Handler = Method["handler"];

/** The handlers of one multimethod. */
export interface Table {
  readonly name: string;
  readonly parent: Table | undefined;
  methods: readonly Method[];
  fallback?: Handler;
}

/** Stands in for the prototype of an object that has none. */
const BARE_OBJECT: object = /* @__PURE__ */ Object.create(null);

export function kindOf(value: unknown): Kind {
  return value === null || value === undefined ? undefined : (prototypeOf(value) ?? BARE_OBJECT);
}

export function withMethod(methods: readonly Method[], added: Method): Method[] {
  return [...methods.filter(({ types }) => !sameItems(types, added.types)), added];
}

/** A table's methods and fallback, together with those that it inherits. */
export interface FlatTable {
  readonly name: string;
  readonly methods: readonly Method[];
  readonly fallback: Handler | undefined;
}

export function flatten(table: Table): FlatTable {
  observe(table);
  const inherited = table.parent && flatten(table.parent);
  return {
    name: table.name,
    methods: table.methods.reduce(withMethod, inherited?.methods ?? []),
    fallback: table.fallback ?? inherited?.fallback,
  };
}

export function choose({ name: target, methods, fallback }: FlatTable, args: readonly unknown[]): Handler {
  const kinds = args.map(kindOf);
  const best = bestMatches(methods, kinds);
  const handler = best.length > 1 ? undefined : (best[0]?.handler ?? fallback);
  if (handler) return handler;

  const call = `${target}(${args.map((arg, index) => (kinds[index] ? nameOf({ __proto__: kinds[index] }) : String(arg))).join(", ")})`;
  throw best.length > 1
    ? new ConcernError(
        "AMBIGUOUS_DISPATCH",
        `${call} is ambiguous between ${describeMethods(best)}. Add a handler that is as specific as each.`,
        { target },
      )
    : new ConcernError(
        "NO_HANDLER",
        `${call} matches no handler. The candidates are ${describeMethods(methods)}. Add one with .on(), or a fallback with .otherwise().`,
        { target },
      );
}
