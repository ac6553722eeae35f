import { findDefinition } from "../../concern/registry.js";
import { onRollback } from "../../state/transaction.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { type Class, classOfPrototype, prototypeOf } from "../../support/objects.js";
import { sameItems } from "../../support/same-items.js";
import { applyConcerns, type Site, waiting } from "../plan/apply.js";
import { layersOf, nearestRealClass } from "../plan/lookup.js";
import { relink } from "./relink.js";

// A class has one parent, so a second call that applies a part changes what lies beneath it in the first host too. That
// is wanted in a hot reload, and harmless if the same concerns lie there. Any other second call is another model.

/** One call of `mix` or `include` that has applied a part. */
interface Call {
  readonly site: Site;
  readonly Base: Class | undefined;
  /** The call's arguments by name, since a hot reload makes the concerns of its own module anew. */
  readonly text: string;
  readonly file: string;
  readonly line: string;
  /** The marks of the concerns beneath the part. */
  readonly beneath: readonly symbol[];
  /** Two models of one file are defined in one turn of the event loop. A reload always comes in a later one. */
  isOfThisTurn: boolean;
}

/** By a part's link, the calls whose hosts have it now. */
const holders = new WeakMap<Class, readonly Call[]>();

/** Where `mix` or `include` was called, if the runtime tells. A query is left out, since Vite adds one for each reload. */
function callSite(): Pick<Call, "file" | "line"> {
  const trace: { stack?: unknown } = {};
  (Error as { captureStackTrace?(trace: object, above: Function): void }).captureStackTrace?.(trace, applyConcerns);
  const frames = String(trace.stack).matchAll(/^(?:\s*at (?:.*? \(|async )?|.*?@)(.+?)(?:\?.*)?:(\d+):\d+\)?$/gm);
  const [, file = "", line = ""] = [...frames][1] ?? [];
  return { file, line };
}

function presentCall(Parent: Class): Call {
  const { site, concerns } = waiting.at(-1)!;
  const Base = nearestRealClass(Parent.prototype);
  const first = site.target || prototypeOf(Base?.prototype ?? Object.prototype) ? [site.name] : [];
  const text = `${site.mode}(${[...first, ...concerns.map((each) => findDefinition(each)!.name)].join(", ")})`;
  const beneath = layersOf(Parent.prototype).map(({ definition }) => definition.marks[0]);
  const call = { site, Base, text, ...callSite(), beneath, isOfThisTurn: true };
  void Promise.resolve().then(() => (call.isOfThisTurn = false));
  return call;
}

function describeCall({ text, file, line }: Call): string {
  return file ? `${text} at ${file.split(/[\\/]/).slice(-2).join("/")}:${line}` : text;
}

/** A host that has lost a part can no longer be constructed, in case it was another model after all. */
function retire(old: Call, later: Call, concern: string): void {
  const top = classOfPrototype(old.site.head()!)!;
  const message = `The class from ${describeCall(old)} is out of date: ${describeCall(later)} has taken the part ${concern} over, as a hot reload does. Use the new class. If these are two models, write ${concern} with Concern(name).body.`;
  function Retired(): never {
    throw new ConcernError("SECOND_HOST", message, { concern, target: old.site.name });
  }
  relink(top, Object.setPrototypeOf(Retired, prototypeOf(top)) as Class);
}

/** Gives a part to the call that is under way, or refuses. `classes` runs from the part down to its link. */
export function claimPart(classes: readonly Class[], Parent: Class): void {
  const [concern, link] = [nameOf(classes[0]!), classes.at(-1)!];
  const call = presentCall(Parent);
  const earlier = holders.get(link) ?? [];
  const losers = earlier.filter(({ beneath }) => !sameItems(beneath, call.beneath));
  const rival =
    earlier.find(({ text, Base }) => text !== call.text || Base !== call.Base) ??
    losers.find(({ isOfThisTurn, file }) => isOfThisTurn || file !== call.file);
  if (rival) {
    throw new ConcernError(
      "SECOND_HOST",
      `The part ${concern} cannot go into ${describeCall(call)}: it belongs to ${describeCall(rival)}, and a class has one parent. To share it, write it with Concern(name).body, or inherit from the first host. If you have just edited that call, restart.`,
      { concern, target: call.site.name },
    );
  }
  for (const loser of losers) retire(loser, call, concern);
  onRollback(() => holders.set(link, earlier));
  holders.set(link, losers.length > 0 ? [call] : [...earlier, call]);
}
