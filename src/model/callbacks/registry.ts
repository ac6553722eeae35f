import { type CacheHolder, classCache, isCurrent } from "../../state/class-cache.js";
import { declarations } from "../../state/declarations.js";
import { type Contributions, contributions } from "../../support/contributions.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { sameItems } from "../../support/same-items.js";
import { buildChain, type Callback, type Chain } from "./chain.js";
import { compileRun, type Run } from "./run-sync.js";

/** One event of one class, ready to run. */
interface Prepared {
  readonly event: string;
  readonly declared: readonly Callback[];
  readonly chain: Chain;
  run: Run;
}

export const events: Contributions<readonly string[]> = /* @__PURE__ */ contributions("callback events");
const callbacks = /* @__PURE__ */ declarations<Callback>();

function prepare(event: string, declared: readonly Callback[]): Prepared {
  const chain = buildChain(event, declared);
  // Compiled on the first synchronous run: many events never have one.
  const prepared: Prepared = {
    event,
    declared,
    chain,
    run: (record, body) => (prepared.run = compileRun(chain))(record, body),
  };
  return prepared;
}

function declaredFor(klass: object, event: string): Callback[] {
  return callbacks.of(klass).filter((callback) => callback.event === event);
}

function eventsOf(klass: object): string[] {
  return [...new Set(events.of(klass).flat())];
}

// A list, since a class has few events and scanning them is faster than hashing one.
const cache = /* @__PURE__ */ classCache<object, readonly Prepared[]>("callbacks", (klass, previous) =>
  eventsOf(klass).map((event) => {
    const declared = declaredFor(klass, event);
    const last = previous?.find((prepared) => prepared.event === event);
    return last && sameItems(last.declared, declared) ? last : prepare(event, declared);
  }),
);

function unknownEvent(klass: object, event: string): ConcernError {
  const target = nameOf(klass);
  const known =
    eventsOf(klass)
      .map((each) => describe(each))
      .join(", ") || "none";
  return new ConcernError(
    "UNKNOWN_EVENT",
    `${target} has no callback event ${describe(event)}; it has ${known}. Correct the name, or add Callbacks(${describe(event)}) to the class.`,
    { concern: "Callbacks", target },
  );
}

export function preparedFor(klass: object, event: string): Prepared {
  const entry = (klass as CacheHolder<readonly Prepared[]>)[cache.key];
  const all = isCurrent(entry, klass) ? entry.value : cache.refresh(klass);
  for (let index = 0; index < all.length; index++) if (all[index]!.event === event) return all[index]!;
  throw unknownEvent(klass, event);
}

/** The chain as it stands. Unlike `preparedFor` it caches nothing, so a class being defined expires no other's cache. */
export function currentChain(klass: object, event: string): Chain {
  return buildChain(event, declaredFor(klass, event));
}

export function checkEvent(klass: object, event: string): void {
  if (!eventsOf(klass).includes(event)) throw unknownEvent(klass, event);
}

export function declareCallback(klass: object, callback: Callback): void {
  callbacks.add(klass, callback);
}
