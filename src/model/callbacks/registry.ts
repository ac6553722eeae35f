import { checkReachable, type ShippedConcern } from "../../compose/shipped.js";
import { type ClassCache, classCache, generateFor } from "../../state/class-cache.js";
import { type Topic, newTopic } from "../../state/declarations.js";
import { checkFunction } from "../../support/arguments.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf, classOfPrototype, sameItems } from "../../support/objects.js";
import type { Implementation } from "../hot-method.js";
import { type Body, buildChain, type Callback, type Chain } from "./chain.js";
import { compileRunner, type Runner } from "./run-sync.js";

/** The callbacks of one event on one class, with the function that runs them. */
interface Prepared {
  readonly event: string;
  readonly declared: readonly Callback[];
  readonly chain: Chain;
  run: Runner;
}

/**
 * The events of one class. They are kept in an array, because a class has few and scanning them is faster than a `Map`.
 */
export interface EventTable {
  readonly prototype: object;
  readonly prepared: readonly Prepared[];
  runCallbacks: Implementation | undefined;
}

export const CALLBACKS: ShippedConcern = { name: "Callbacks", members: ["runCallbacks", "runCallbacksAsync"] };

export const events: Topic<readonly string[]> = /* @__PURE__ */ newTopic<readonly string[]>();
export const callbacks: Topic<Callback> = /* @__PURE__ */ newTopic<Callback>();

function prepare(event: string, declared: readonly Callback[]): Prepared {
  const chain = buildChain(event, declared);
  // The runner is compiled when it is first called, because many events are only ever run asynchronously.
  const prepared: Prepared = {
    event,
    declared,
    chain,
    run: (record, body) => (prepared.run = compileRunner(chain))(record, body),
  };
  return prepared;
}

/**
 * The callbacks that a class has for one event now. Unlike `eventTables`, this caches nothing, so it is safe to call
 * while the class is still being defined.
 */
export function declaredFor(prototype: object, event: string): Callback[] {
  return callbacks.of(prototype).filter((callback) => callback.event === event);
}

function eventsOf(prototype: object): string[] {
  return [...new Set(events.of(prototype).flat())];
}

export const eventTables: ClassCache<EventTable> = /* @__PURE__ */ classCache<EventTable>(
  "callbacks",
  (prototype, previous) => {
    checkReachable(CALLBACKS, prototype);
    const prepared = eventsOf(prototype).map((event) => {
      const declared = declaredFor(prototype, event);
      const last = previous?.prepared.find((each) => each.event === event);
      return last && sameItems(last.declared, declared) ? last : prepare(event, declared);
    });
    return previous && sameItems(previous.prepared, prepared)
      ? previous
      : { prototype, prepared, runCallbacks: undefined };
  },
);

function unknownEvent(prototype: object, event: string): ConcernError {
  const target = nameOf(chainOf(prototype).map(classOfPrototype).find(Boolean) ?? prototype);
  const known =
    eventsOf(prototype)
      .map((each) => describe(each))
      .join(", ") || "none";
  const message = `${target} has no callback event ${describe(event)}; it has ${known}. Correct the name, or add Callbacks(${describe(event)}) to the class.`;
  return new ConcernError("UNKNOWN_EVENT", message, { concern: "Callbacks", target });
}

export function checkEvent(prototype: object, event: string): void {
  if (!eventsOf(prototype).includes(event)) throw unknownEvent(prototype, event);
}

export function preparedFor({ prototype, prepared }: EventTable, event: string): Prepared {
  for (let index = 0; index < prepared.length; index++) if (prepared[index]!.event === event) return prepared[index]!;
  throw unknownEvent(prototype, event);
}

export function prepareRunCallbacks(table: EventTable): Implementation {
  const general = (record: object, event?: string, body?: Body): unknown => {
    checkFunction("runCallbacks", body);
    return preparedFor(table, event!).run(record, body!);
  };
  const generated = generateFor<Implementation>(table.prototype, (refer, quote) => {
    const branches = table.prepared.map(
      (each) => `if(event===${quote(each.event)})return ${refer(each)}.run(record,body);`,
    );
    return `(record,event,body)=>{if(typeof body==="function"){${branches.join("")}}return ${refer(general)}(record,event,body)}`;
  });
  return generated ?? general;
}
