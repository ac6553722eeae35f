import type { Quote, Refer } from "../support/code-generation.js";
import {
  type Caller,
  checkNames,
  type Guards,
  type Handler,
  type MemberNames,
  type Origin,
  settled,
} from "./handlers.js";

/**
 * Writes the source of handler calls for generated code, with the same behaviour as the functions in `handlers.ts`.
 * That source uses the variables `record` and `value`.
 */
export interface HandlerSource {
  readonly settled: (expression: string, origin: Origin) => string;
  readonly callNow: (handler: Handler) => string;
  readonly passes: (guards: Guards) => string;
  readonly checkNames: (names: MemberNames) => string;
}

export function handlerSource(caller: Caller, refer: Refer, quote: Quote): HandlerSource {
  const settle = refer((result: unknown, record: object, origin: Origin) => settled(caller, result, record, origin));
  // Most handlers return nothing, so the code tests for an object before it pays for the promise check.
  const checked = (expression: string, origin: Origin): string =>
    `(typeof(value=${expression})==="object"||typeof value==="function"?${settle}(value,record,${refer(origin)}):value)`;
  const callNow = (handler: Handler): string =>
    checked(typeof handler === "function" ? `${refer(handler)}(record)` : `record[${quote(handler)}]()`, handler);
  const ask = (guard: Handler): string =>
    typeof guard === "function"
      ? callNow(guard)
      : checked(`typeof(value=record[${quote(guard)}])==="function"?value.call(record):value`, guard);

  return {
    settled: checked,
    callNow,
    passes: (guards) =>
      `(${guards.if === undefined ? "true" : ask(guards.if)}&&!${guards.unless === undefined ? "false" : ask(guards.unless)})`,
    checkNames(names) {
      const lacks = [
        ...names.methods.map((key) => `typeof record[${quote(key)}]!=="function"`),
        ...names.guards.map((key) => `!(${quote(key)} in record)`),
      ];
      const explain = (record: object): void => checkNames(caller.name, record, names);
      return lacks.length > 0 ? `if(${lacks.join("||")})${refer(explain)}(record);` : "";
    },
  };
}
