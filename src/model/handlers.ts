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

/** Who is calling handlers synchronously, for errors. */
export interface Caller {
  readonly name: string;
  /** What to use for a handler that returns a promise. */
  readonly remedy: string;
}

/** What gave a result: a handler, or something that has a label of its own. */
export type Origin = Handler | { readonly label: string; readonly otherCause?: string };

/** The members of a record that a run will ask for. */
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

/** Checked at each run and not when declared, since the member may be a subclass's or a field. */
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

/** Calls a function or a method. Of a getter or a field, as a guard may name, it gives the value. */
export function callHandler(handler: Handler, record: object, ...args: unknown[]): unknown {
  if (typeof handler === "function") return handler(record, ...args);
  const member = (record as Members)[handler];
  return typeof member === "function" ? Reflect.apply(member, record, args) : member;
}

export function describeHandler(handler: Handler): string {
  if (typeof handler !== "function") return `the handler ${describe(handler)}`;
  return handler.name ? `the handler ${handler.name}` : "a handler";
}

/** Passes a result through, unless it is a promise, which a synchronous run cannot wait for. */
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
