import { observe, revision } from "../state/revision.js";
import { choose, generationsOf, type Handler, prototypeOfArgument, type Table } from "./method-table.js";

/**
 * The cache of chosen handlers, as nested maps. Each level is keyed by the prototype of one argument, and the last
 * holds handlers.
 */
type Level = WeakMap<object, Level | Handler>;

interface Cache {
  revision: number;
  tables: readonly Table[];
  arity: number;
  byPrototype: Level;
}

/** The key for `null` and `undefined`. */
const NOTHING = {};

function keyOf(value: unknown): object {
  return prototypeOfArgument(value) ?? NOTHING;
}

/** Empties the cache. This is called after a handler was added, or a class that the cache has seen was changed. */
function renew(cache: Cache, table: Table): void {
  const tables = (cache.tables = generationsOf(table));
  cache.revision = revision.current;
  cache.arity = Math.max(...tables.map(({ arity }) => arity));
  cache.byPrototype = new WeakMap();
}

function resolve(cache: Cache, table: Table, ...args: unknown[]): Handler {
  if (cache.revision !== revision.current) renew(cache, table);
  const { arity } = cache;
  const chooseHandler = (): Handler =>
    choose(
      cache.tables,
      Array.from({ length: arity }, (_, index) => args[index]),
    );

  let found: Level | Handler = cache.byPrototype;
  for (let index = 0; index < arity; index++) {
    const level = found as Level;
    const key = keyOf(args[index]);
    let next = level.get(key);
    if (!next) {
      observe(key);
      level.set(key, (next = index === arity - 1 ? chooseHandler() : new WeakMap()));
    }
    found = next;
  }
  return found as Handler;
}

/**
 * Looks a call up in the cache, for a multimethod of one or two arguments. It takes them one by one, so that V8 need
 * not build an array.
 */
function lookUp(cache: Cache, first: unknown, second: unknown): Handler | undefined {
  if (cache.revision !== revision.current || cache.arity > 2) return undefined;
  const found = cache.byPrototype.get(keyOf(first));
  return typeof found === "object" ? (found.get(keyOf(second)) as Handler | undefined) : found;
}

/** Makes the function that users call. It chooses a handler from the table, and caches the choice. */
export function cachedDispatch(table: Table): Handler {
  const cache: Cache = {
    revision: -1,
    tables: [],
    arity: 1,
    byPrototype: new WeakMap(),
  };
  return (...args) => (lookUp(cache, args[0], args[1]) ?? resolve(cache, table, ...args))(...args);
}
