import { generate } from "../../support/code-generation.js";
import { handlerSource } from "../handler-source.js";
import { callHandler, callNow, checkNames, type MemberNames, passes, settled } from "../handlers.js";
import { type Body, type Callback, type Chain, HALT, lateProceed } from "./chain.js";

export type Runner = (record: object, body: Body) => unknown;

const BODY = { label: "the body" };
const NO_NAMES: MemberNames = { methods: [], guards: [] };

function applies(chain: Chain, callback: Callback, record: object): boolean {
  for (const skip of callback.skips) if (passes(chain, skip, record)) return false;
  return passes(chain, callback, record);
}

/**
 * Runs an event that has no around handlers: the before handlers, the body, then the after handlers. It is generated
 * without a loop, so that V8 can inline each call.
 */
function straightRun(
  chain: Chain,
  befores: readonly Callback[],
  afters: readonly Callback[],
  names: MemberNames,
): Runner {
  const generated = generate<Runner>((refer, quote) => {
    const halt = refer(HALT);
    const source = handlerSource(chain, refer, quote);
    const guarded = (callback: Callback): string =>
      `if(${callback.skips.map((skip) => `!${source.passes(skip)}&&`).join("")}${source.passes(callback)})`;

    return `(record,body)=>{let value;${[
      source.checkNames(names),
      ...befores.map((each) => `${guarded(each)}if(${source.callNow(each.handler)}===${halt})return ${halt};`),
      `const result=${source.settled("body()", BODY)};if(result===${halt})return result;`,
      ...afters.map((each) => `${guarded(each)}${source.callNow(each.handler)};`),
    ].join("")}return result}`;
  });

  return (
    generated ??
    ((record, body) => {
      checkNames(chain.name, record, names);
      for (const callback of befores) {
        if (applies(chain, callback, record) && callNow(chain, callback.handler, record) === HALT) return HALT;
      }
      const result = settled(chain, body(), record, BODY);
      if (result === HALT) return result;
      for (const callback of afters) if (applies(chain, callback, record)) callNow(chain, callback.handler, record);
      return result;
    })
  );
}

function runAround(chain: Chain, around: Callback, record: object, inner: Body): unknown {
  if (!applies(chain, around, record)) return inner();
  let result: unknown = HALT;
  let isOver = false;
  const proceed = (): unknown => {
    if (isOver) throw lateProceed(chain, record);
    return (result = inner());
  };
  try {
    settled(chain, callHandler(around.handler, record, proceed), record, around.handler);
  } finally {
    isOver = true;
  }
  return result;
}

function nestedRun(
  chain: Chain,
  leading: readonly Callback[],
  afters: readonly Callback[],
  names: MemberNames,
): Runner {
  const index = leading.findIndex(({ kind }) => kind === "around");
  if (index < 0) return straightRun(chain, leading, afters, names);
  const outer = straightRun(chain, leading.slice(0, index), afters, names);
  const inner = nestedRun(chain, leading.slice(index + 1), [], NO_NAMES);
  return (record, body) => outer(record, () => runAround(chain, leading[index]!, record, () => inner(record, body)));
}

export function compileRunner(chain: Chain): Runner {
  return nestedRun(chain, chain.leading, chain.afters, chain.names);
}
