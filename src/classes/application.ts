import { noteCopied } from "../compose/adoption.js";
import type { Place } from "../compose/shipped.js";
import { nameOf } from "../support/describe.js";
import { chainOf, type Class, methodDescriptor, prototypeOf } from "../support/objects.js";
import { type Analysis, concernsIn, lineageOf, obstacleIn, refusal, unmixable } from "./analysis.js";
import { type Built, construct, lostArguments, PUT_FIRST } from "./construction.js";
import { isLinked, linkClass } from "./links.js";
import { copyMembers } from "./members.js";
import { checkHiddenMetadata } from "./metadata.js";

/** The state of one class from `fromClass` on one host. */
interface Application {
  readonly analysis: Analysis;
  /** The host's name, for errors. */
  readonly host: string;
  /** Throws if a parent of the host has been given the same class since, so that the host would have it twice. */
  checkOnce(): void;
  /**
   * True for an ancestor that was brought in by a subclass, until that subclass is applied. The subclass's `super(…)`
   * then constructs it, so it must not be constructed by itself.
   */
  isWaiting: boolean;
  gotHostArgs: boolean;
}

/** The applications, each under the host's prototype that has the copied members. */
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

/** Copies the members of one class to a host. `isWaiting` is true if a subclass of that class is to be applied next. */
export function install(place: Place, analysis: Analysis, isWaiting: boolean): void {
  const { holder, statics, layer } = place;
  const { klass } = analysis;
  const { host } = layer;
  // If the host's base inherits from the class, there is nothing to copy. Copies would hide the base's overrides.
  if (analysis.way === "base" || chainOf(holder).includes(klass.prototype)) return;
  if (layer.target === klass) throw unmixable(klass, "it would be its own ancestor", "Choose another class", host);
  const problem = isLinked(klass) ? concernsIn(klass) : obstacleIn(klass);
  if (problem) throw refusal(klass, { ...analysis, problem, way: "base" }, host);

  const nextKey = linkClass(analysis, layer.definition.marks[0]);

  // A method's `super` asks the instance which prototype comes next, under `nextKey`. If the class were in the chain
  // twice, both copies would get the upper one's answer, and `super` would loop for ever.
  function checkOnce(): void {
    if (!Reflect.get(prototypeOf(holder) ?? {}, nextKey)) return;
    const remedy = "Include it in the parent class before any subclass or object gets it";
    throw unmixable(klass, "a parent class has since been given it too", remedy, host);
  }
  noteCopied(klass, host);
  layer.copiedClass = klass;
  applications.set(holder, { analysis, host, checkOnce, isWaiting, gotHostArgs: true });
  // The next prototype is handed out by a function, because Vue would wrap an object in a proxy.
  for (const side of statics ? [holder, statics] : [holder]) {
    const next = (): object | null => {
      checkOnce();
      return prototypeOf(side);
    };
    Object.defineProperty(side, nextKey, methodDescriptor(next));
  }
  copyMembers(klass, holder, statics);
  const classes = lineageOf(analysis).map((each) => each.klass);
  if (!isWaiting) checkHiddenMetadata(classes, place);
}

/**
 * Marks the waiting ancestors of a class as constructed by its `super(…)`. Returns the nearest ancestor that something
 * else in the host constructs already, which is where that chain of `super(…)` calls has to stop.
 */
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

/** Makes an array of its arguments. In V8, `listOf(...arguments)` is several times faster than `[...arguments]`. */
const listOf = (...items: unknown[]): unknown[] => items;

/** Gives the host a subclass whose constructor runs that of the mixed-in class, or returns `Base` if none is needed. */
export function withConstructor(Base: Class, analysis: Analysis): Class {
  const application = applicationIn(Base.prototype, analysis);
  if (!application || application.isWaiting) return Base;
  const built = planConstruction(analysis, Base.prototype, application.host);
  // If the class and its ancestors down to `built` have only methods, there is nothing to construct.
  if (built && lineageOf(analysis).find((each) => each.way !== "none" || each === built.analysis) === built.analysis)
    return Base;
  return class extends Base {
    // Angular reads a constructor's source. With `arguments` it uses the parent's parameters, and with `...args` it
    // does not.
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
