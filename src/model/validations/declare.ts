import { prototypeFor } from "../../compose/shipped.js";
import { checkName, checkOptions, checkSurplus } from "../../support/arguments.js";
import { nameOf } from "../../support/describe.js";
import { checkHandler, type Guards, type Handler, namesAmong, readGuards } from "../handlers.js";
import { type Conditions, declaredRules, type Phase, VALIDATIONS } from "./rules.js";

export interface Options extends Guards {
  readonly on?: string | readonly string[];
}

export type HandlerArgs = [handler: Handler, options?: Options, ...surplus: unknown[]];

export function readOptions(call: string, handlers: Handler[], options: Options = {}): Conditions {
  checkOptions(call, options, ["if", "unless", "on"]);
  const guards = readGuards(call, options);
  const contexts = options.on === undefined ? undefined : [options.on].flat();
  for (const context of contexts ?? []) checkName(`The option "on" of ${call}`, context);
  return { ...guards, contexts, names: namesAmong(handlers, [guards]) };
}

/**
 * Checks the arguments of `validate`, `beforeValidation` or `afterValidation`, and adds the handler to the class's
 * rules.
 */
export function addHandler(
  klass: object,
  macro: string,
  [handler, options, ...surplus]: HandlerArgs,
  phase?: Phase,
): void {
  const call = `${nameOf(klass)}.${macro}`;
  checkSurplus(call, 2, surplus);
  checkHandler(call, handler);
  declaredRules.add(prototypeFor(VALIDATIONS, klass), { ...readOptions(call, [handler], options), handler, phase });
}
