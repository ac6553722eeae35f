import { observe } from "../state/revision.js";
import { contentKey } from "../support/content-key.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { prototypeOf } from "../support/objects.js";
import {
  bestMatches,
  describeMethods,
  type ArgumentPrototype,
  lineageOf,
  type Method,
  tokenOf,
} from "./specificity.js";

export type Handler = Method["handler"];

/**
 * A node in a tree of a multimethod's handlers, with one level for each argument. A call follows only the branches that
 * its arguments' classes match.
 */
interface Branch {
  method?: Method;
  readonly next: Map<unknown, Branch>;
}

/** The handlers of one multimethod. */
export interface Table {
  readonly name: string;
  readonly parent: Table | undefined;
  /** Every handler, under its `Method.key`. */
  readonly methods: Map<string, Method>;
  readonly root: Branch;
  arity: number;
  fallback?: Handler;
}

export function emptyTable(name: string, parent?: Table): Table {
  return { name, parent, methods: new Map(), root: { next: new Map() }, arity: 1 };
}

/** Stands in for the prototype of an object that has none. */
const BARE_OBJECT: object = /* @__PURE__ */ Object.create(null);

export function prototypeOfArgument(value: unknown): ArgumentPrototype {
  return value === null || value === undefined ? undefined : (prototypeOf(value) ?? BARE_OBJECT);
}

export function addMethod(table: Table, types: readonly object[], handler: Handler): void {
  const method: Method = { key: contentKey(types), types, handler };
  let branch = table.root;
  for (const token of types.map(tokenOf)) {
    if (!branch.next.has(token)) branch.next.set(token, { next: new Map() });
    branch = branch.next.get(token)!;
  }
  branch.method = method;
  table.methods.set(method.key, method);
  table.arity = Math.max(table.arity, types.length);
}

/**
 * A table and the tables that it was derived from, oldest first. It also arranges for caches to expire when one of them
 * changes.
 */
export function generationsOf(table: Table): Table[] {
  const tables: Table[] = [];
  for (let each: Table | undefined = table; each; each = each.parent) tables.push(each);
  for (const each of tables) observe(each);
  return tables.reverse();
}

/** Drops each method that a later one in the list replaces by having the same types. */
function inForce(methods: readonly Method[]): Method[] {
  return [...new Map(methods.map((method) => [method.key, method])).values()];
}

function allMethods(tables: readonly Table[]): Method[] {
  return inForce(tables.flatMap(({ methods }) => [...methods.values()]));
}

function matchesUnder({ method, next }: Branch, [lineage = [], ...rest]: readonly (readonly unknown[])[]): Method[] {
  const below = lineage.flatMap((token) => (next.has(token) ? matchesUnder(next.get(token)!, rest) : []));
  return method ? [method, ...below] : below;
}

export function choose(tables: readonly Table[], args: readonly unknown[]): Handler {
  const { name: target } = tables[0]!;
  const prototypes = args.map(prototypeOfArgument);
  const lineages = prototypes.map(lineageOf);
  const best = bestMatches(inForce(tables.flatMap(({ root }) => matchesUnder(root, lineages))), lineages);
  const fallback = tables.findLast((table) => table.fallback)?.fallback;
  const handler = best.length > 1 ? undefined : (best[0]?.handler ?? fallback);
  if (handler) return handler;

  const call = `${target}(${args.map((arg, index) => (prototypes[index] ? nameOf({ __proto__: prototypes[index] }) : String(arg))).join(", ")})`;
  throw best.length > 1
    ? new ConcernError(
        "AMBIGUOUS_DISPATCH",
        `${call} is ambiguous between ${describeMethods(best)}. Add a handler that is as specific as each.`,
        { target },
      )
    : new ConcernError(
        "NO_HANDLER",
        `${call} matches no handler. The candidates are ${describeMethods(allMethods(tables))}. Add one with .on(), or a fallback with .otherwise().`,
        { target },
      );
}
