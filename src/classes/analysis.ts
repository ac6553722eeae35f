import { hasConcerns } from "../compose/shipped.js";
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
  | "standIn";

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
}

export function unmixable(klass: Class, problem: string, remedy: string, target?: string): ConcernError {
  const concern = nameOf(klass);
  const message = `${concern} cannot be mixed in${target ? ` on ${target}` : ""}: ${problem}. ${remedy}.`;
  return new ConcernError("UNMIXABLE_CLASS", message, target ? { concern, target } : { concern });
}

export const AS_BASE = "Make it the base class, the first argument of mix, or keep an instance of it in a field";
export const RETURNS_ANOTHER = "its constructor returns another object";

const analyses = new WeakMap<Class, Analysis>();

/** Changes nothing, so a refusal anywhere in a hierarchy leaves all of it as it was. */
export function analyse(klass: Class, descendant: Class = klass): Analysis {
  const known = analyses.get(klass);
  if (known) return known;

  const name = nameOf(klass);
  const refuse = (problem: string, remedy: string): ConcernError =>
    unmixable(descendant, klass === descendant ? problem : `it inherits from ${name}, and there ${problem}`, remedy);
  const source = sourceOf(klass);
  if (/^function[^{]*\{\s*\[native code\]/.test(source))
    throw refuse("the class is built in, bound or behind a proxy", AS_BASE);
  if (!Object.isExtensible(klass) || !Object.isExtensible(klass.prototype))
    throw refuse("the class is frozen", AS_BASE);
  if (Object.getOwnPropertyDescriptor(klass, Symbol.hasInstance)?.configurable === false) {
    throw refuse("the class has a test for instanceof that cannot be changed", AS_BASE);
  }
  // Babel makes `prototype` read-only, as a real class has it, and its constructors take only their own instances.
  if (!hasClassSyntax(klass) && !Object.getOwnPropertyDescriptor(klass, "prototype")!.writable) {
    throw refuse("the class has been compiled to ES5", "Compile it for ES2015 or later, or make it the base class");
  }
  if (hasConcerns(klass))
    throw refuse("the class is made with concerns", "Apply those concerns to the host, or make it the base class");

  const above = prototypeOf(klass.prototype);
  const Parent = above && classOfPrototype(above);
  if (!above || !Parent)
    throw refuse("the prototype does not inherit from a class", "Write it with class syntax, or with util.inherits");
  // The root of a chain is `Object`, of whichever realm.
  const parent = !prototypeOf(above) && Parent.name === "Object" ? undefined : analyse(Parent, descendant);

  const own = hasClassSyntax(klass) ? analyseClass(klass, source, parent, refuse) : analyseFunction(source);
  return { klass, parent, needsConstruction: own.way !== "none" || !!parent?.needsConstruction, ...own };
}

/** Call it before the class is changed: its parent is then no longer to be read off its prototype. */
export function remember(analysis: Analysis): void {
  analyses.set(analysis.klass, analysis);
}

type Own = Pick<Analysis, "way" | "readsArguments" | "superArguments" | "assigned">;

function analyseFunction(source: string): Own {
  const isEmpty = /^function\s*[\w$]*\s*\(\s*\)\s*\{\s*\}$/.test(source);
  const takesNone = /^function\s*[\w$]*\s*\(\s*\)/.test(source) && !source.includes("arguments");
  return { way: isEmpty ? "none" : "call", readsArguments: !takesNone, superArguments: "own", assigned: [] };
}

function analyseClass(
  klass: Class,
  text: string,
  parent: Analysis | undefined,
  refuse: (problem: string, remedy: string) => ConcernError,
): Own {
  const source = readClass(text);
  const emptyParent = `Give it an empty parent, class ${nameOf(klass)} extends Object, and it is constructed on the real instance`;
  if (!source) {
    if (prototypeOf(klass) === Function.prototype)
      throw refuse("the source could not be read with certainty", emptyParent);
    return { way: "super", readsArguments: true, superArguments: "own", assigned: [] };
  }
  if (returnsValue(source)) throw refuse(RETURNS_ANOTHER, AS_BASE);

  const passes = source.isDerived ? superArguments(source) : "none";
  const reads = readsArguments(source) || (passes === "same" && !!parent?.readsArguments);
  const shared = { readsArguments: reads, superArguments: passes, assigned: [] };
  if (!source.ownConstructor && source.fields.length === 0 && !source.hasPrivate) return { ...shared, way: "none" };
  if (source.isDerived) return { ...shared, way: "super" };

  if (source.hasPrivate) throw refuse("the class has #private members and no parent", emptyParent);
  const assigned = assignedNames(source);
  if (!assigned || assigned.some((name) => findDescriptor(klass.prototype, name)?.set)) {
    throw refuse(
      "the class has no parent and, as it was compiled, may use `this` for more than plain fields while it is built",
      emptyParent,
    );
  }
  return { ...shared, way: "standIn", assigned };
}
