import { findDefinition } from "../../concern/registry.js";
import { onRollback } from "../../state/transaction.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { type Class, classOfPrototype, prototypeOf, sameItems } from "../../support/objects.js";
import { relink } from "../layers/relink.js";
import { applyConcerns, type Site, type Waiting, waiting } from "../plan/apply.js";
import { layersAt, nearestRealClass } from "../plan/lookup.js";

// Keeps a part class from being used in two models. Applying a part changes its parent class, and a class has only one,
// so a second `mix` with the same part also changes the first host. That is allowed in two cases: the second call puts
// the same concerns beneath the part, or it is a hot reload of the first. Anything else throws `SECOND_HOST`.

/** One call of `mix` or `include` that has applied a part. */
interface Call {
  readonly site: Site;
  readonly Base: Class | undefined;
  /**
   * The call written out with its arguments' names, as in `mix(Model, Closeable)`. Names are compared because a hot
   * reload makes new concern objects.
   */
  readonly text: string;
  /**
   * The file and line of the call. It is used only in errors, because a bundler may give each hot update another file
   * name.
   */
  readonly place: string;
  /**
   * True until the code that made the call has finished running. A second call while this is true is another model,
   * loaded at the same time. A hot reload comes later.
   */
  isOfThisTurn: boolean;
}

/** The record that one call has applied one part. */
interface Claim {
  readonly call: Call;
  /**
   * `prototype` is the parent that the call gave the part. `beneath` has the marks of all the concerns from there down,
   * for comparing two calls.
   */
  readonly prototype: object;
  readonly beneath: readonly symbol[];
}

/** The claims on each part. The key is the class that `Part(…).of()` returned. */
const claims = new WeakMap<Class, readonly Claim[]>();

/**
 * The latest claim of each call in progress. The call's next part reuses its list of marks, and so does not walk the
 * whole chain again.
 */
const lastClaims = new WeakMap<Waiting, Claim>();

/**
 * The file and line that called `mix` or `include`, as " at models/ticket.ts:12", or "" if the runtime has no stack
 * traces. A query in the file's URL is dropped, since Vite adds one for each reload.
 */
function callSite(): string {
  const trace: { stack?: unknown } = {};
  (Error as { captureStackTrace?(trace: object, above: Function): void }).captureStackTrace?.(trace, applyConcerns);
  const frames = String(trace.stack).matchAll(/^(?:\s*at (?:.*? \(|async )?|.*?@)(.+?)(?:\?.*)?:(\d+):\d+\)?$/gm);
  const [, file, line] = [...frames][1] ?? [];
  return file ? ` at ${file.split(/[\\/]/).slice(-2).join("/")}:${line}` : "";
}

function newCall({ site, concerns }: Waiting, Parent: Class): Call {
  const Base = nearestRealClass(Parent.prototype);
  const first = site.target || prototypeOf(Base?.prototype ?? Object.prototype) ? [site.name] : [];
  const text = `${site.mode}(${[...first, ...concerns.map((each) => findDefinition(each)!.name)].join(", ")})`;
  const call = { site, Base, text, place: callSite(), isOfThisTurn: true };
  void Promise.resolve().then(() => (call.isOfThisTurn = false));
  return call;
}

function newClaim(Parent: Class): Claim {
  const plan = waiting.at(-1)!;
  const last = lastClaims.get(plan);
  const marks: symbol[] = [];
  let link: object | null = Parent.prototype;
  for (; link && link !== last?.prototype; link = prototypeOf(link))
    marks.push(...layersAt(link).map(({ definition }) => definition.marks[0]));
  const beneath = link ? marks.concat(last!.beneath) : marks;
  const claim = { call: last?.call ?? newCall(plan, Parent), prototype: Parent.prototype, beneath };
  lastClaims.set(plan, claim);
  return claim;
}

/**
 * Makes `new` throw for a host whose part a later call has taken over. The later call looked like a hot reload; if it
 * was really a second model, the first must fail and not misbehave.
 */
function retire(old: Call, later: Call, concern: string): void {
  const top = classOfPrototype(old.site.head()!)!;
  const message = `The class from ${old.text}${old.place} is out of date: ${later.text}${later.place} has taken the part ${concern} over, as a hot reload does. Use the new class. If these are two models, write ${concern} with Concern(name).body.`;
  function Retired(): never {
    throw new ConcernError("SECOND_HOST", message, { concern, target: old.site.name });
  }
  relink(top, Object.setPrototypeOf(Retired, prototypeOf(top)) as Class);
}

function secondHost(concern: string, call: Call, rival: Call): ConcernError {
  const sharing = "write it with Concern(name).body, or inherit from the first host";
  const reason =
    rival.text === call.text && rival.Base !== call.Base
      ? `its host has another base class of the name ${nameOf(call.Base ?? Object)}, and a class has one parent. If that base has just been reloaded, restart. To share the part, ${sharing}.`
      : `it belongs to ${rival.text}${rival.place}, and a class has one parent. To share it, ${sharing}. If you have just edited that call, restart.`;
  const message = `The part ${concern} cannot go into ${call.text}${call.place}: ${reason}`;
  return new ConcernError("SECOND_HOST", message, { concern, target: call.site.name });
}

/**
 * Records that the call in progress applies a part, or throws if the part belongs to another model. `classes` is the
 * part and its ancestors, down to the class that `Part(…).of()` returned.
 */
export function claimPart(classes: readonly Class[], Parent: Class): void {
  const [concern, link] = [nameOf(classes[0]!), classes.at(-1)!];
  const claim = newClaim(Parent);
  const { call } = claim;
  const earlier = claims.get(link) ?? [];
  const losers = earlier.filter(({ beneath }) => !sameItems(beneath, claim.beneath)).map((each) => each.call);
  const rival =
    earlier.map((each) => each.call).find(({ text, Base }) => text !== call.text || Base !== call.Base) ??
    losers.find(({ isOfThisTurn }) => isOfThisTurn);
  if (rival) throw secondHost(concern, call, rival);
  for (const loser of losers) retire(loser, call, concern);
  onRollback(() => claims.set(link, earlier));
  claims.set(link, losers.length > 0 ? [claim] : [...earlier, claim]);
}
