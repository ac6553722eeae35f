import { hasOwnConcerns } from "../compose/adoption.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import {
  type Class,
  classOfPrototype,
  findDescriptor,
  hasClassSyntax,
  prototypeOf,
  sourceOf,
} from "../support/objects.js";
import { assignedNames, readClass, readsArguments, returnsValue, superArguments } from "./class-source.js";

/**
 * How `fromClass` runs a class's constructor for a host's instance, which exists already. `new` cannot do that, so the
 * way depends on how the class is written.
 */
export type Way =
  /** The class has only methods, so there is nothing to run. */
  | "none"
  /**
   * The class is an ES5 constructor function. It is called with the instance as `this`, and calls its parent itself.
   */
  | "call"
  /**
   * The class has an `extends` clause. Its `super(…)` is made to return the host's instance, which then becomes its
   * `this`.
   */
  | "super"
  /** The class is constructed as a separate object, and that object's fields are moved to the instance. */
  | "standIn"
  /** As "standIn", for a class whose source does not show that this is safe. It needs the user's `copyFields: true`. */
  | "copy"
  /** The class cannot be mixed in. A subclass of it can be, if the host's base inherits from this class. */
  | "base";

export interface Analysis {
  readonly klass: Class;
  readonly parent: Analysis | undefined;
  readonly way: Way;
  /** Whether this class or one of its ancestors has a constructor or fields to run. */
  readonly needsConstruction: boolean;
  /** Whether the constructor of this class, or of an ancestor that it passes them to, looks at its arguments. */
  readonly readsArguments: boolean;
  readonly superArguments: "same" | "none" | "own";
  /**
   * For the way "standIn", the names that the constructor sets with `this.name = …`. These must go through a host's
   * setter, where a class field would not.
   */
  readonly assigned: readonly string[];
  /** For the ways "copy" and "base", why none of the safer ways can be used. */
  readonly problem?: Problem;
}

export interface Problem {
  readonly cause: string;
  /** A further remedy to put in the error, such as a change that the class's owner could make. */
  readonly advice?: string;
}

export function unmixable(klass: Class, problem: string, remedy: string, target?: string): ConcernError {
  const concern = nameOf(klass);
  const message = `${concern} cannot be mixed in${target ? ` on ${target}` : ""}: ${problem}. ${remedy}.`;
  return new ConcernError("UNMIXABLE_CLASS", message, target ? { concern, target } : { concern });
}

export const AS_BASE = "Make it the base class, the first argument of mix, or keep an instance of it in a field";
export const RETURNS_ANOTHER = "its constructor returns another object";

/** The error for mixing in `klass`. `atFault` is the class that has the problem: `klass` itself, or an ancestor. */
export function refusal(klass: Class, atFault: Analysis, target?: string): ConcernError {
  const { cause, advice } = atFault.problem!;
  const [name, ancestor] = [nameOf(klass), nameOf(atFault.klass)];
  const isOwn = klass === atFault.klass;
  const remedies = [
    isOwn ? AS_BASE : `Give mix a base class that extends ${ancestor}, or make ${name} the base`,
    atFault.way === "copy" &&
      `If ${ancestor} keeps no hold on \`this\` while it is built, write fromClass(${name}, { copyFields: true })`,
    advice,
  ];
  const problem = isOwn ? cause : `it inherits from ${ancestor}, and there ${cause}`;
  return unmixable(klass, problem, remedies.filter(Boolean).join(". "), target);
}

/**
 * Finds a reason why no host can take this class, such as its being built in or frozen. It is asked again for each
 * host, since a class can be frozen after `fromClass`.
 */
export function obstacleIn(klass: Class): Problem | undefined {
  if (/^function[^{]*\{\s*\[native code\]/.test(sourceOf(klass)))
    return { cause: "the class is built in, bound or behind a proxy" };
  if (!Object.isExtensible(klass) || !Object.isExtensible(klass.prototype)) return { cause: "the class is frozen" };
  if (Object.getOwnPropertyDescriptor(klass, Symbol.hasInstance)?.configurable === false)
    return { cause: "the class has a test for instanceof that cannot be changed" };
  // Detects Babel's ES5 output, a function with a read-only `prototype`. It throws if it is called on a host's
  // instance.
  if (!hasClassSyntax(klass) && !Object.getOwnPropertyDescriptor(klass, "prototype")!.writable)
    return {
      cause: "the class has been compiled to ES5",
      advice: "If the build is yours, compile for ES2015 or later",
    };
  return concernsIn(klass);
}

export function concernsIn(klass: Class): Problem | undefined {
  const problem = {
    cause: "the class is made with concerns",
    advice: "Apply those concerns to the host to get them there",
  };
  return hasOwnConcerns(klass) ? problem : undefined;
}

const analyses = new WeakMap<Class, Analysis>();

/**
 * Works out how a class can be mixed in, without changing it. The result is cached, because `linkClass` later puts an
 * object between the class and its parent, and the parent could then not be found again.
 */
export function analyse(klass: Class): Analysis {
  const analysis = analyses.get(klass) ?? analyseAfresh(klass);
  if (analysis.way !== "base") analyses.set(klass, analysis);
  return analysis;
}

/** A class and its ancestors, nearest first. */
export function lineageOf(analysis: Analysis): Analysis[] {
  return analysis.parent ? [analysis, ...lineageOf(analysis.parent)] : [analysis];
}

function analyseAfresh(klass: Class): Analysis {
  const above = prototypeOf(klass.prototype);
  const Parent = above && classOfPrototype(above);
  const obstacle = obstacleIn(klass);
  if (obstacle || !Parent) {
    const problem = obstacle ?? { cause: "the prototype does not inherit from a class" };
    return { klass, parent: undefined, needsConstruction: true, ...refused("base", problem) };
  }
  // `Object` is not counted as a parent. It is recognized by its name, since another realm has another `Object`.
  const parent = !prototypeOf(above) && Parent.name === "Object" ? undefined : analyse(Parent);
  const own = hasClassSyntax(klass) ? analyseClass(klass, parent) : analyseFunction(sourceOf(klass));
  return { klass, parent, needsConstruction: own.way !== "none" || !!parent?.needsConstruction, ...own };
}

type Own = Pick<Analysis, "way" | "readsArguments" | "superArguments" | "assigned" | "problem">;

function refused(way: "copy" | "base", problem: Problem): Own {
  return { way, problem, readsArguments: true, superArguments: "own", assigned: [] };
}

function analyseFunction(source: string): Own {
  const isEmpty = /^function\s*[\w$]*\s*\(\s*\)\s*\{\s*\}$/.test(source);
  const takesNone = /^function\s*[\w$]*\s*\(\s*\)/.test(source) && !source.includes("arguments");
  return { way: isEmpty ? "none" : "call", readsArguments: !takesNone, superArguments: "own", assigned: [] };
}

/**
 * Matches what compilers write for a `#private` member when the target has no such syntax, as in `_count.set(this, 0)`.
 */
const COMPILED_PRIVATE = /\b(?:_+(?:privateAdd|class_?private)\w*|_\w+\.(?:set|add))\(this\b/i;

function analyseClass(klass: Class, parent: Analysis | undefined): Own {
  const text = sourceOf(klass);
  const source = readClass(text);
  const advice = `If the class is yours to edit, write class ${nameOf(klass)} extends Object`;
  const parentless = (cause: string, hasPrivate: boolean): Own =>
    hasPrivate || COMPILED_PRIVATE.test(text)
      ? refused("base", { cause: "the class has #private members and no parent", advice })
      : refused("copy", { cause, advice });
  if (!source) {
    if (prototypeOf(klass) === Function.prototype)
      return parentless("the source could not be read with certainty", /\.#/.test(text));
    return { way: "super", readsArguments: true, superArguments: "own", assigned: [] };
  }
  if (returnsValue(source)) return refused("base", { cause: RETURNS_ANOTHER });

  const passes = source.isDerived ? superArguments(source) : "none";
  const reads = readsArguments(source) || (passes === "same" && !!parent?.readsArguments);
  const shared = { readsArguments: reads, superArguments: passes, assigned: [] };
  if (!source.ownConstructor && source.fields.length === 0 && !source.hasPrivate) return { ...shared, way: "none" };
  if (source.isDerived) return { ...shared, way: "super" };

  const assigned = source.hasPrivate ? undefined : assignedNames(source);
  if (assigned && !assigned.some((name) => findDescriptor(klass.prototype, name)?.set))
    return { ...shared, way: "standIn", assigned };
  const cause =
    "the class has no parent and, as it was compiled, may use `this` for more than plain fields while it is built";
  return { ...parentless(cause, source.hasPrivate), readsArguments: reads };
}
