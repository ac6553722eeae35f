import { generate } from "../../support/code-generation.js";
import { type Slot, slotFor } from "../../support/content-cache.js";
import { callHandler, checkMethods, type Handler, refusePromise } from "../handlers.js";
import { type Body, type Callback, type Chain, lateProceed } from "./chain.js";
import { HALT } from "./halt.js";

export type Run = (record: object, body: Body) => unknown;

const BODY = { label: "the body" };

function settled(chain: Chain, result: unknown, record: object, source: Handler | typeof BODY): unknown {
  return refusePromise(result, chain.name, record, source, "runCallbacksAsync");
}

function call(chain: Chain, handler: Handler, record: object, ...args: unknown[]): unknown {
  return settled(chain, callHandler(handler, record, ...args), record, handler);
}

function applies(chain: Chain, callback: Callback, record: object): boolean {
  return (
    (callback.if === undefined || !!call(chain, callback.if, record)) &&
    (callback.unless === undefined || !call(chain, callback.unless, record))
  );
}

/** Before handlers, the body, then after handlers. Generated as straight-line code, so that V8 can inline each call. */
function straightRun(
  chain: Chain,
  befores: readonly Callback[],
  afters: readonly Callback[],
  names: Chain["methodNames"],
): Run {
  const generated = generate<Run>((refer, quote) => {
    const halt = refer(HALT);
    const settle = refer((result: unknown, record: object, source: Handler) => settled(chain, result, record, source));
    // Most handlers return nothing, and a primitive is never a promise.
    const checked = (expression: string, source: unknown): string =>
      `(typeof(value=${expression})==="object"||typeof value==="function"?${settle}(value,record,${refer(source)}):value)`;
    const invoke = (handler: Handler): string =>
      checked(typeof handler === "function" ? `${refer(handler)}(record)` : `record[${quote(handler)}]()`, handler);
    const guarded = (callback: Callback): string =>
      (callback.if === undefined ? "" : `if(${invoke(callback.if)})`) +
      (callback.unless === undefined ? "" : `if(!${invoke(callback.unless)})`);
    const explain = refer((record: object) => checkMethods(chain.name, record, names));

    return `(record,body)=>{let value;${[
      ...names.map((name) => `if(typeof record[${quote(name)}]!=="function")${explain}(record);`),
      ...befores.map((callback) => `${guarded(callback)}if(${invoke(callback.handler)}===${halt})return ${halt};`),
      `const result=${checked("body()", BODY)};if(result===${halt})return result;`,
      ...afters.map((callback) => `${guarded(callback)}${invoke(callback.handler)};`),
    ].join("")}return result}`;
  });

  return (
    generated ??
    ((record, body) => {
      checkMethods(chain.name, record, names);
      for (const callback of befores) {
        if (applies(chain, callback, record) && call(chain, callback.handler, record) === HALT) return HALT;
      }
      const result = settled(chain, body(), record, BODY);
      if (result === HALT) return result;
      for (const callback of afters) if (applies(chain, callback, record)) call(chain, callback.handler, record);
      return result;
    })
  );
}

function runAround(chain: Chain, around: Callback, record: object, inner: Body): unknown {
  if (!applies(chain, around, record)) return inner();
  let result: unknown = HALT;
  let isOver = false;
  try {
    call(chain, around.handler, record, () => {
      if (isOver) throw lateProceed(chain, record);
      return (result = inner());
    });
  } finally {
    isOver = true;
  }
  return result;
}

function nestedRun(
  chain: Chain,
  leading: readonly Callback[],
  afters: readonly Callback[],
  names: Chain["methodNames"],
): Run {
  const index = leading.findIndex(({ kind }) => kind === "around");
  if (index < 0) return straightRun(chain, leading, afters, names);
  const outer = straightRun(chain, leading.slice(0, index), afters, names);
  const inner = nestedRun(chain, leading.slice(index + 1), [], []);
  return (record, body) => outer(record, () => runAround(chain, leading[index]!, record, () => inner(record, body)));
}

const sharedRuns: Slot<Run> = {};

/**
 * Classes with the same functions for handlers share one run, which stays hot. A run that calls methods
 * is better off seeing one class only.
 */
export function compileRun(chain: Chain): Run {
  const slot = chain.methodNames.length === 0 ? slotFor(sharedRuns, chain) : {};
  return (slot.value ??= nestedRun(chain, chain.leading, chain.afters, chain.methodNames));
}
