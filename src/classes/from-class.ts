import { checkClass, isOrdinaryAncestor, type Place, withInstaller } from "../compose/shipped.js";
import { Concern } from "../concern/concern.js";
import { definitions } from "../concern/registry.js";
import { nameOf } from "../support/describe.js";
import { internalKey } from "../support/internal-keys.js";
import { chainOf, type Class, hasClassSyntax, methodDescriptor, prototypeOf } from "../support/objects.js";
import { checkSurplus } from "../support/surplus.js";
import { analyse, type Analysis, remember, unmixable } from "./analysis.js";
import { type Built, construct, lostArguments } from "./construction.js";
import { linkClass, teachInstanceOf } from "./links.js";
import { copyMembers } from "./members.js";
import type { ConcernOfClass } from "./types.js";

/** One class on one host. */
interface Application {
  readonly analysis: Analysis;
  readonly holder: object;
  /** Whether the descendant that brought it in has yet to take on its construction, through `super(…)`. */
  isWaiting: boolean;
  gotHostArgs: boolean;
}

const concerns = new WeakMap<Class, Concern>();
const analysesByConcern = new WeakMap<object, Analysis>();
/** By the holder of its members. */
const applications = new WeakMap<object, Application>();

function applicationIn(prototype: object, analysis: Analysis): Application | undefined {
  return chainOf(prototype)
    .map((link) => applications.get(link))
    .find((each) => each?.analysis === analysis);
}

function install(place: Place, analysis: Analysis, nextKey: symbol): void {
  const { holder, statics, dependant } = place;
  // The base inherits from the class already, and may override it. A copy up here would hide those overrides.
  if (chainOf(holder).includes(analysis.klass.prototype)) return;
  const isWaiting = !!dependant && analysesByConcern.get(dependant)?.parent === analysis;
  applications.set(holder, { analysis, holder, isWaiting, gotHostArgs: true });
  // Each is a function, since no reactive library wraps one.
  for (const side of statics ? [holder, statics] : [holder])
    Object.defineProperty(
      side,
      nextKey,
      methodDescriptor(() => prototypeOf(side)),
    );
  copyMembers(analysis.klass, holder, statics);
}

/** Takes on the construction of the ancestors that wait for it, and finds the first that the host constructs anyway. */
function planConstruction(analysis: Analysis, prototype: object, target: string): Built | undefined {
  let [gotHostArgs, caller]: [boolean, Analysis | undefined] = [true, undefined];
  for (let child = analysis; child.parent?.needsConstruction; child = child.parent) {
    const { parent } = child;
    const application = applicationIn(prototype, parent);
    if (child.way === "call") caller ??= child;
    if (application?.isWaiting) {
      gotHostArgs &&= child.superArguments === "same";
      Object.assign(application, { isWaiting: false, gotHostArgs });
      continue;
    }
    if (caller) {
      const problem = `${nameOf(caller.klass)} calls ${nameOf(parent.klass)} itself, which the host has constructed already`;
      throw unmixable(
        analysis.klass,
        problem,
        "Put it before the other class that has this ancestor, or make it the base class",
        target,
      );
    }
    if (parent.readsArguments && child.superArguments === "own") throw lostArguments(child, parent, target);
    // A class of the user's between here and there may have changed the arguments.
    const chain = chainOf(prototype);
    const between = chain.slice(0, chain.indexOf(application?.holder ?? parent.klass.prototype));
    return { analysis: parent, gotHostArgs: (application?.gotHostArgs ?? true) && !between.some(isOrdinaryAncestor) };
  }
  return undefined;
}

function withConstructor(Base: Class, analysis: Analysis): Class {
  const application = applicationIn(Base.prototype, analysis);
  if (!application || application.isWaiting) return Base;
  const built = planConstruction(analysis, Base.prototype, nameOf(Base));
  return class extends Base {
    constructor(...args: unknown[]) {
      super(...args);
      construct(analysis, args, { instance: this, Host: new.target, hostArgs: args, built });
    }
  };
}

function concernFor(analysis: Analysis): Concern {
  const { klass, parent } = analysis;
  const known = concerns.get(klass);
  if (known) return known;

  const nextKey = internalKey("next");
  const dependencies: Concern[] = parent ? [concernFor(parent)] : [];
  let concern = withInstaller(Concern(nameOf(klass)).dependsOn(...dependencies), (place) =>
    install(place, analysis, nextKey),
  );
  if (analysis.needsConstruction) concern = concern.mixin((Base) => withConstructor(Base as Class, analysis));

  remember(analysis);
  concerns.set(klass, concern);
  analysesByConcern.set(concern, analysis);
  if (hasClassSyntax(klass)) linkClass(analysis, nextKey);
  teachInstanceOf(klass, definitions.get(concern)!.marks[0]);
  return concern;
}

/**
 * Makes a concern of a class that already exists, the same one each time. Its ancestors become its dependencies, and it
 * gets the host's constructor arguments. A class that could not work on the host's instance is refused with
 * `UNMIXABLE_CLASS`. The class is not a real ancestor of the host, so a library that walks the host's parents to look
 * them up, as TypeORM does, will not find it: use a part class or `.mixin` there.
 *
 * @example
 * import { EventEmitter } from "node:events";
 * class Sprite { x = 0; }
 * class Player extends mix(Sprite, fromClass(EventEmitter)) {}
 * new Player().on("jump", () => console.log("jumped")).emit("jump"); // => jumped
 */
export function fromClass<Klass extends Function>(klass: Klass): ConcernOfClass<Klass>;
export function fromClass(klass: unknown, ...surplus: unknown[]): unknown {
  checkClass("fromClass", klass);
  checkSurplus("fromClass", 1, surplus);
  return concernFor(analyse(klass));
}
