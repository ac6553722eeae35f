import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { runInThisContext } from "node:vm";
import { ConcernError, mix } from "ts-concerns";
import { fromClass } from "ts-concerns/classes";

/** Builds a case's source and runs it. A refusal gives its code. */
export async function runCase(source: string, build = (script: string) => script): Promise<unknown> {
  const script = build(`register(function (mix, fromClass, EventEmitter, Readable) { ${source} });`);
  let main: any;
  runInThisContext(`(function (register) { "use strict"; ${script}\n})`)((given: unknown) => (main = given));
  try {
    return await main(mix, fromClass, EventEmitter, Readable);
  } catch (error) {
    if (error instanceof ConcernError) return error.code;
    throw error;
  }
}
