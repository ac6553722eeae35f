import { noteCopied, type Place } from "../compose/shipped.js";
import { nameOf } from "../support/describe.js";
import { chainOf, type Class, methodDescriptor, prototypeOf } from "../support/objects.js";
import { type Analysis, concernsIn, lineageOf, obstacleIn, refusal, unmixable } from "./analysis.js";
import { type Built, construct, lostArguments, PUT_FIRST } from "./construction.js";
import { isLinked, linkClass } from "./links.js";
import { copyMembers } from "./members.js";
import { checkHiddenMetadata } from "./metadata.js";

/** One class on one host. */
interface Application {
  readonly analysis: Analysis;
  /** What errors call the host. */
  readonly host: string;
  /** Throws if the host has since got the class a second time, further down. */
  checkOnce(): void;
  /** Whether the descendant that brought it in has yet to take on its construction, through `super(…)`. */
  isWaiting: boolean;
  gotHostArgs: boolean;
}

/** By the holder of its members. */
const applications = new WeakMap<object, Application>();

function applicationIn(prototype: object, analysis: Analysis): Application | undefined {
  return chainOf(prototype)
    .map((link) => applications.get(link))
    .find((each) => each?.analysis === analysis);
}

/** Whether a host inherits from a class, or has mixed it in. */
export function isPresent(holder: object, analysis: Analysis): boolean {
  return chainOf(holder).includes(analysis.klass.prototype) || !!applicationIn(holder, analysis);
}

/** Gives a host the members of one class. `isWaiting` says that a descendant of the class comes next. */
export function install(place: Place, analysis: Analysis, isWaiting: boolean): void {
  const { holder, statics, layer } = place;
  const { klass } = analysis;
  const { host } = layer;
  // The base inherits from the class already, and may override it. A copy up here would hide those overrides.
  if (analysis.way === "base" || chainOf(holder).includes(klass.prototype)) return;
  if (layer.target === klass) throw unmixable(klass, "it would be its own ancestor", "Choose another class", host);
  const problem = isLinked(klass) ? concernsIn(klass) : obstacleIn(klass);
  if (problem) throw refusal(klass, { ...analysis, problem, way: "base" }, host);

  const nextKey = linkClass(analysis, layer.definition.marks[0]);

  // `super` asks the receiver where lookup goes on. It would get the upper copy's answer from both, without end.
  function checkOnce(): void {
    if (!Reflect.get(prototypeOf(holder) ?? {}, nextKey)) return;
    const remedy = "Include it in the parent class before any subclass or object gets it";
    throw unmixable(klass, "a parent class has since been given it too", remedy, host);
  }
  noteCopied(klass, host);
  layer.copiedClass = klass;
  applications.set(holder, { analysis, host, checkOnce, isWaiting, gotHostArgs: true });
  // Each is a function, since no reactive library wraps one.
  for (const side of statics ? [holder, statics] : [holder]) {
    const next = (): object | null => (checkOnce(), prototypeOf(side));
    Object.defineProperty(side, nextKey, methodDescriptor(next));
  }
  copyMembers(klass, holder, statics);
  const classes = lineageOf(analysis).map((each) => each.klass);
  if (!isWaiting) checkHiddenMetadata(classes, place);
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
      throw unmixable(analysis.klass, problem, PUT_FIRST, target);
    }
    if (parent.readsArguments && child.superArguments === "own") throw lostArguments(child, parent, target);
    return { analysis: parent, gotHostArgs: application?.gotHostArgs ?? true };
  }
  return undefined;
}

/** V8 makes this list several times faster than it spreads `arguments` into an array. */
const listOf = (...items: unknown[]): unknown[] => items;

/** The mixin function that constructs a class for its host. */
export function withConstructor(Base: Class, analysis: Analysis): Class {
  const application = applicationIn(Base.prototype, analysis);
  if (!application || application.isWaiting) return Base;
  const built = planConstruction(analysis, Base.prototype, application.host);
  // With nothing but methods above the ancestor that the host constructs anyway, there is nothing left to do.
  if (built && lineageOf(analysis).find((each) => each.way !== "none" || each === built.analysis) === built.analysis)
    return Base;
  return class extends Base {
    // In this form, and not with a rest parameter, Angular takes it for a constructor that has its parent's parameters.
    constructor() {
      super(...(arguments as object as unknown[]));
      const args = listOf(...(arguments as object as unknown[]));
      try {
        construct(analysis, args, { instance: this, Host: new.target, hostArgs: args, built });
      } catch (error) {
        application!.checkOnce();
        throw error;
      }
    }
  };
}
