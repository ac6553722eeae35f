import { BRAND, definitionOf, markOf } from "../concern/registry.js";
import { checkFunction, checkName, invalidArgument } from "../support/arguments.js";
import { sameItems } from "../support/declarations.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { isClass, isObject, prototypeOf } from "../support/objects.js";
import { changed, observe, revision } from "../support/revision.js";
import type { Multimethod } from "./multimethod-types.js";
import { bestMatches, describeMethods, type Kind, type Method } from "./specificity.js";

type Handler = Method["handler"];

interface Table {
  readonly name: string;
  readonly parent: Table | undefined;
  methods: readonly Method[];
  fallback?: Handler;
}

/** One level for each dispatched argument, keyed weakly by its kind. The last level holds handlers. */
type Cache = WeakMap<object, Cache | Handler>;

/** Cache keys for arguments that have no prototype to be known by. */
const NOTHING = {};
const BARE_OBJECT: object = /* @__PURE__ */ Object.create(null);

function kindOf(value: unknown): Kind {
  return value === null || value === undefined ? undefined : (prototypeOf(value) ?? BARE_OBJECT);
}

function withMethod(methods: readonly Method[], added: Method): Method[] {
  return [...methods.filter(({ types }) => !sameItems(types, added.types)), added];
}

/** A table's methods and fallback, together with those that it inherits. */
function flatten(table: Table): Pick<Table, "methods"> & { fallback: Handler | undefined } {
  observe(table);
  const inherited = table.parent && flatten(table.parent);
  return {
    methods: table.methods.reduce(withMethod, inherited?.methods ?? []),
    fallback: table.fallback ?? inherited?.fallback,
  };
}

function choose(table: Table, args: readonly unknown[]): Handler {
  const { methods, fallback } = flatten(table);
  const kinds = args.map(kindOf);
  const best = bestMatches(methods, kinds);
  const handler = best.length > 1 ? undefined : (best[0]?.handler ?? fallback);
  for (const kind of kinds) observe(kind ?? null);
  if (handler) return handler;

  const target = table.name;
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

function checkTypes(call: string, types: readonly unknown[]): void {
  if (!Array.isArray(types) || types.length === 0) throw invalidArgument(call, "an array of one or more types", types);
  for (const [index, type] of types.entries()) {
    if (isClass(type) || markOf(type)) continue;
    // These two have a more helpful error.
    if (type === undefined || (isObject(type) && BRAND in type)) definitionOf(type, `Type ${index + 1} of ${call}`);
    throw invalidArgument(call, "classes, concerns, or constructors such as String", type);
  }
}

function createMultimethod(table: Table): unknown {
  let cache: Cache = new WeakMap();
  let cachedAt = -1;
  let arity = 1;

  function resolve(args: readonly unknown[]): Handler {
    if (cachedAt !== revision.current) {
      cache = new WeakMap();
      cachedAt = revision.current;
      arity = Math.max(1, ...flatten(table).methods.map(({ types }) => types.length));
    }
    let level = cache;
    for (let index = 0; index < arity - 1; index++) {
      const key = kindOf(args[index]) ?? NOTHING;
      if (!level.has(key)) level.set(key, new WeakMap());
      level = level.get(key) as Cache;
    }
    const key = kindOf(args[arity - 1]) ?? NOTHING;
    if (!level.has(key))
      level.set(
        key,
        choose(
          table,
          Array.from({ length: arity }, (_, index) => args[index]),
        ),
      );
    return level.get(key) as Handler;
  }

  const dispatch = (...args: unknown[]): unknown => resolve(args)(...args);

  return Object.assign(Object.defineProperty(dispatch, "name", { value: table.name }), {
    on(types: readonly object[], handler: Handler): unknown {
      checkTypes(`${table.name}.on`, types);
      checkFunction(`${table.name}.on`, handler);
      table.methods = withMethod(table.methods, { types: [...types], handler });
      changed(table);
      return dispatch;
    },
    otherwise(handler: Handler): unknown {
      checkFunction(`${table.name}.otherwise`, handler);
      table.fallback = handler;
      changed(table);
      return dispatch;
    },
    derive: (): unknown => createMultimethod({ name: table.name, parent: table, methods: [] }),
  });
}

/**
 * Makes a function that picks the most specific handler for the classes and concerns of all its
 * arguments. The result's type is inferred from the handlers; to check calls too, declare both, as in
 * `multimethod<string, [Shape, Shape]>(name)`.
 *
 * @example
 * const add = multimethod("add")
 *   .on([Number, Number], (left, right) => left + right)
 *   .on([Date, Number], (date, days) => new Date(date.getTime() + days * 86_400_000));
 * console.log(add(1, 2)); // => 3
 */
export function multimethod<Result = unknown, Args extends unknown[] = unknown[]>(
  name: string,
): Multimethod<Result, Args> {
  checkName("multimethod", name);
  return createMultimethod({ name, parent: undefined, methods: [] }) as Multimethod<Result, Args>;
}
