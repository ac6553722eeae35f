import { BRAND, definitionOf, markOf } from "../concern/registry.js";
import { changed } from "../state/revision.js";
import { checkFunction, checkName, invalidArgument } from "../support/arguments.js";
import { isClass, isObject } from "../support/objects.js";
import { cachedDispatch } from "./cached-dispatch.js";
import { addMethod, emptyTable, type Handler, type Table } from "./method-table.js";
import type { Multimethod } from "./multimethod-types.js";

function checkTypes(call: string, types: readonly unknown[]): void {
  if (!Array.isArray(types) || types.length === 0) throw invalidArgument(call, "an array of one or more types", types);
  for (const [index, type] of types.entries()) {
    if (isClass(type) || markOf(type)) continue;
    // For `undefined`, or a concern from a second copy of the package, `definitionOf` throws a more helpful error.
    if (type === undefined || (isObject(type) && BRAND in type)) definitionOf(type, `Type ${index + 1} of ${call}`);
    throw invalidArgument(call, "classes, concerns, or constructors such as String", type);
  }
}

function createMultimethod(table: Table): unknown {
  const dispatch = cachedDispatch(table);

  return Object.assign(Object.defineProperty(dispatch, "name", { value: table.name }), {
    on(types: readonly object[], handler: Handler): unknown {
      checkTypes(`${table.name}.on`, types);
      checkFunction(`${table.name}.on`, handler);
      addMethod(table, [...types], handler);
      changed(table);
      return dispatch;
    },
    otherwise(handler: Handler): unknown {
      checkFunction(`${table.name}.otherwise`, handler);
      table.fallback = handler;
      changed(table);
      return dispatch;
    },
    derive: (): unknown => createMultimethod(emptyTable(table.name, table)),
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
  return createMultimethod(emptyTable(name)) as Multimethod<Result, Args>;
}
