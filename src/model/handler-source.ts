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

/** The generated twins of `handlers.ts`. The code needs the variables `record` and `value`. */
export interface HandlerSource {
  readonly settled: (expression: string, origin: Origin) => string;
  readonly callNow: (handler: Handler) => string;
  readonly passes: (guards: Guards) => string;
  readonly checkNames: (names: MemberNames) => string;
}

export function handlerSource(caller: Caller, refer: Refer, quote: Quote): HandlerSource {
  const settle = refer((result: unknown, record: object, origin: Origin) => settled(caller, result, record, origin));
  // Most handlers return nothing, and a primitive is never a promise.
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
