import { invalidArgument } from "../support/arguments.js";
import { describe, nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { isThenable, silence } from "../support/promises.js";

/** A method's key, looked up on the record at each run, or a function that takes the record. */
export type Handler = string | symbol | ((record: object, ...args: unknown[]) => unknown);

export interface Guards {
  readonly if?: Handler | undefined;
  readonly unless?: Handler | undefined;
}

export function checkHandler(call: string, handler: unknown): asserts handler is Handler {
  if (["string", "symbol", "function"].includes(typeof handler)) return;
  throw invalidArgument(call, "a method name or a function", handler);
}

export function guardsOf(guards: Guards): Handler[] {
  return [guards.if, guards.unless].filter((guard) => guard !== undefined);
}

export function methodNamesAmong(handlers: readonly Handler[]): (string | symbol)[] {
  return [...new Set(handlers.filter((handler) => typeof handler !== "function"))];
}

/** Checked at each run and not when declared, since the method may be a subclass's or a field. */
export function checkMethods(concern: string, record: object, names: readonly (string | symbol)[]): void {
  for (const member of names) {
    if (typeof Reflect.get(record, member) === "function") continue;
    const target = nameOf(record);
    throw new ConcernError(
      "UNKNOWN_HANDLER",
      `${concern} was given the handler ${describe(member)}, but ${target} has no such method. Correct the name, or define the method.`,
      { concern, target, member },
    );
  }
}

export function callHandler(handler: Handler, record: object, ...args: unknown[]): unknown {
  return typeof handler === "function"
    ? handler(record, ...args)
    : Reflect.apply(Reflect.get(record, handler) as Function, record, args);
}

export function describeHandler(handler: Handler): string {
  if (typeof handler !== "function") return `the handler ${describe(handler)}`;
  return handler.name ? `the handler ${handler.name}` : "a handler";
}

/** Passes a result through, unless it is a promise, which a synchronous run cannot wait for. */
export function refusePromise(
  result: unknown,
  concern: string,
  record: object,
  source: Handler | { label: string },
  remedy: string,
): unknown {
  if (result === record || !isThenable(result)) return result;
  silence(result);
  const target = nameOf(record);
  const culprit = typeof source === "object" ? source.label : describeHandler(source);
  throw new ConcernError(
    "ASYNC_HANDLER",
    `${concern} on ${target} got a promise from ${culprit} in a synchronous run. Use ${remedy}.`,
    { concern, target },
  );
}
