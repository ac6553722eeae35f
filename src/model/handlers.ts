import { invalidArgument } from "../support/arguments.js";
import { describe, nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { type Key, methodDescriptor } from "../support/objects.js";
import { isThenable, silence } from "../support/promises.js";

/** A member's key, looked up on the record at each run, or a function that takes the record. */
export type Handler = Key | ((record: object, ...args: unknown[]) => unknown);

export interface Guards {
  readonly if?: Handler | undefined;
  readonly unless?: Handler | undefined;
}

/** The concern that is calling handlers synchronously. It is named in the error if a handler returns a promise. */
export interface Caller {
  readonly name: string;
  /** The advice in that error, which names the asynchronous method to use. */
  readonly remedy: string;
}

/** What produced a result, for naming in an error: a handler, or something else, such as a schema, with a label. */
export type Origin = Handler | { readonly label: string; readonly otherCause?: string };

/** The names of the methods, getters and fields that a run's handlers and guards refer to. */
export interface MemberNames {
  readonly methods: readonly Key[];
  readonly guards: readonly Key[];
}

type Members = Record<Key, unknown>;

export function checkHandler(call: string, handler: unknown): asserts handler is Handler {
  if (["string", "symbol", "function"].includes(typeof handler)) return;
  throw invalidArgument(call, "a method name or a function", handler);
}

export function guardsOf(guards: Guards): Handler[] {
  return [guards.if, guards.unless].filter((guard) => guard !== undefined);
}

export function readGuards(call: string, options: Guards): Guards {
  for (const guard of guardsOf(options)) checkHandler(call, guard);
  return { if: options.if, unless: options.unless };
}

export function namesAmong(handlers: readonly Handler[], guards: readonly Guards[]): MemberNames {
  const keys = (list: readonly Handler[]): Key[] => [...new Set(list.filter((each) => typeof each !== "function"))];
  return { methods: keys(handlers), guards: keys(guards.flatMap(guardsOf)) };
}

function unknownHandler(concern: string, record: object, member: Key, role: string, wanted: string): ConcernError {
  const target = nameOf(record);
  const message = `${concern} was given the ${role} ${describe(member)}, but ${target} has no such ${wanted}. Correct the name, or define it.`;
  return new ConcernError("UNKNOWN_HANDLER", message, { concern, target, member });
}

/**
 * Throws if the record lacks a member that a handler or a guard names. This is checked on each run and not at the
 * declaration, because the member may be a class field or belong to a subclass.
 */
export function checkNames(concern: string, record: object, { methods, guards }: MemberNames): void {
  if (methods.length === 0 && guards.length === 0) return;
  for (const key of methods) {
    if (typeof (record as Members)[key] !== "function") throw unknownHandler(concern, record, key, "handler", "method");
  }
  for (const key of guards) {
    if (key in record || (record as Members)[key] !== undefined) continue;
    throw unknownHandler(concern, record, key, "guard", "method, getter or field");
  }
}

/**
 * Calls a handler that is a function or the name of a method. If a guard names a getter or a field, the result is that
 * member's value.
 */
export function callHandler(handler: Handler, record: object, ...args: unknown[]): unknown {
  if (typeof handler === "function") return handler(record, ...args);
  const member = (record as Members)[handler];
  return typeof member === "function" ? Reflect.apply(member, record, args) : member;
}

export function describeHandler(handler: Handler): string {
  if (typeof handler !== "function") return `the handler ${describe(handler)}`;
  return handler.name ? `the handler ${handler.name}` : "a handler";
}

/** Returns a handler's result, or throws if it is a promise, because a synchronous run cannot wait for it. */
export function settled({ name: concern, remedy }: Caller, result: unknown, record: object, origin: Origin): unknown {
  if (result === record || !isThenable(result)) return result;
  const target = nameOf(record);
  const { label, otherCause = "" } = typeof origin === "object" ? origin : { label: describeHandler(origin) };
  const message = `${concern} on ${target} got a promise from ${label} in a synchronous run. Use ${remedy}.${otherCause}`;
  const error = new ConcernError("ASYNC_HANDLER", message, { concern, target });
  silence(result, (cause) => Reflect.defineProperty(error, "cause", methodDescriptor(cause)));
  throw error;
}

export function callNow(caller: Caller, handler: Handler, record: object): unknown {
  return settled(caller, callHandler(handler, record), record, handler);
}

export function passes(caller: Caller, guards: Guards, record: object): boolean {
  return (
    (guards.if === undefined || !!callNow(caller, guards.if, record)) &&
    (guards.unless === undefined || !callNow(caller, guards.unless, record))
  );
}
