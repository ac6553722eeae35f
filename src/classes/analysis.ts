import { hasOwnConcerns } from "../compose/shipped.js";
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

/** How one class of a hierarchy gets to set up an instance that it did not create. */
export type Way =
  /** It has methods only. */
  | "none"
  /** A constructor function, which is called on the instance and calls its own parent. */
  | "call"
  /** It has an `extends` clause, so its `super(…)` can be made to give the instance. */
  | "super"
  /** It is constructed alone, and its fields move to the instance. */
  | "standIn"
  /** The same on the user's word, `copyFields`, where its source does not show that this is safe. */
  | "copy"
  /** It cannot be mixed in, and serves only where the host's base inherits from it. */
  | "base";

export interface Analysis {
  readonly klass: Class;
  readonly parent: Analysis | undefined;
  readonly way: Way;
  /** Whether it or an ancestor has to be constructed. */
  readonly needsConstruction: boolean;
  /** Whether arguments could make a difference to that construction. */
  readonly readsArguments: boolean;
  readonly superArguments: "same" | "none" | "own";
  /** For a stand-in, the properties that its constructor assigns, as opposed to defining them as fields. */
  readonly assigned: readonly string[];
  /** For the ways "copy" and "base", why no other is open. */
  readonly problem?: Problem;
}

export interface Problem {
  readonly cause: string;
  /** What only the owner of the class can do about it, or what its concerns allow. */
  readonly advice?: string;
}

export function unmixable(klass: Class, problem: string, remedy: string, target?: string): ConcernError {
  const concern = nameOf(klass);
  const message = `${concern} cannot be mixed in${target ? ` on ${target}` : ""}: ${problem}. ${remedy}.`;
  return new ConcernError("UNMIXABLE_CLASS", message, target ? { concern, target } : { concern });
}

export const AS_BASE = "Make it the base class, the first argument of mix, or keep an instance of it in a field";
export const RETURNS_ANOTHER = "its constructor returns another object";

/** The error for a class that has a problem, or whose ancestor `atFault` has. */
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

/** What keeps a class out of any host, whatever it does while it is built. Some of this can change after `fromClass`. */
export function obstacleIn(klass: Class): Problem | undefined {
  if (/^function[^{]*\{\s*\[native code\]/.test(sourceOf(klass)))
    return { cause: "the class is built in, bound or behind a proxy" };
  if (!Object.isExtensible(klass) || !Object.isExtensible(klass.prototype)) return { cause: "the class is frozen" };
  if (Object.getOwnPropertyDescriptor(klass, Symbol.hasInstance)?.configurable === false)
    return { cause: "the class has a test for instanceof that cannot be changed" };
  // Babel makes `prototype` read-only, as a real class has it, and its constructors take only their own instances.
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

/** Changes no class. The result is kept, since a class's parent cannot be read off its prototype once it is linked. */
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
  // The root of a chain is `Object`, of whichever realm.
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

/** How compilers register an instance for `#private` members, for targets that have none. */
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
