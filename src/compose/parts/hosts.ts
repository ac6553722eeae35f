import { findDefinition } from "../../concern/registry.js";
import { onRollback } from "../../state/transaction.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { type Class, classOfPrototype, prototypeOf, sameItems } from "../../support/objects.js";
import { relink } from "../layers/relink.js";
import { applyConcerns, type Site, type Waiting, waiting } from "../plan/apply.js";
import { layersAt, nearestRealClass } from "../plan/lookup.js";

// A class has one parent, so a second call that applies a part changes what lies beneath it in the first host too. That
// is wanted in a hot reload, and harmless if the same concerns lie there. Any other second call is another model.

/** One call of `mix` or `include` that has applied a part. */
interface Call {
  readonly site: Site;
  readonly Base: Class | undefined;
  /** The call's arguments by name, since a hot reload makes the concerns of its own module anew. */
  readonly text: string;
  /** Its file and line, for errors. They decide nothing, since a bundler may give each update another file name. */
  readonly place: string;
  /** Two models that are loaded together are defined in one turn of the event loop. A reload comes in a later one. */
  isOfThisTurn: boolean;
}

/** One call's hold on one part. */
interface Claim {
  readonly call: Call;
  /** The prototype that the call put beneath the part, and the marks of the concerns from there down. */
  readonly prototype: object;
  readonly beneath: readonly symbol[];
}

/** By a part's link, the claims of the hosts that have it now. */
const claims = new WeakMap<Class, readonly Claim[]>();

/** The next part of the same plan builds on this one, and so does not walk the whole chain again. */
const lastClaims = new WeakMap<Waiting, Claim>();

/** Where `mix` or `include` was called, if the runtime tells. A query is left out, since Vite adds one for each reload. */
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

/** A host that has lost a part can no longer be constructed, in case it was another model after all. */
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

/** Gives a part to the call that is under way, or refuses. `classes` runs from the part down to its link. */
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
