import type { Values } from "../../concern/definition.js";
import { describeKind } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf, type Class, isClass } from "../../support/objects.js";
import { finalizingPrelude } from "../plan/inherited.js";
import { layersByLink, type Layer } from "../plan/layer.js";
import type { ClassNames } from "./class-names.js";
import { constructorClass, type Stage } from "./constructor.js";
import { defineMarks, defineStep } from "./members.js";

/** Names a class that this package has made, and registers it as one of ours. */
function adopt(klass: Class, name: string): Class {
  layersByLink.set(klass.prototype, []);
  return Object.defineProperty(klass, "name", { value: name });
}

export function emptySubclass(Parent: Class | undefined, name: string): Class {
  return adopt(Parent ? class extends Parent {} : class {}, name);
}

/**
 * Builds a chain of classes, each extending the last, with one class for each concern. Fields are collected and put
 * into one constructor by `seal`, so consecutive concerns share that constructor. The classes between have none, and V8
 * skips them in `new`.
 */
export class ClassStack {
  declare top: Class;
  /** What the next constructor will do first: set plain fields, in the order of the concerns. */
  readonly stages: Stage[] = [];
  /** What the next constructor will do last: set the defaults of `Attributes`, which may therefore read any field. */
  readonly lastStages: Stage[] = [];
  /** True if the next constructor has to run `inherited` hooks. */
  finalizes = false;
  readonly #target: string;
  readonly #names: ClassNames;

  constructor(target: string, names: ClassNames) {
    this.#names = names;
    this.#target = target;
  }

  /** Applies one concern. `makeLink` makes the empty class that will hold its members, on top of the stack. */
  add(layer: Layer, makeLink: () => Class): void {
    const { definition } = layer;
    if (definition.partClass) return definition.partClass.attach(layer, this, makeLink);
    this.top = makeLink();
    layer.links.push(this.top);
    defineMarks(definition, this.top);
    for (const step of definition.steps) defineStep(layer, step, this.top, this);
    layersByLink.get(this.top.prototype)!.push(layer);
  }

  /**
   * Adds a constructor for the fields collected so far, if there are any. Call this before adding a user's class, whose
   * own constructor expects those fields to be set.
   */
  flush({ links }: Layer): void {
    if (this.#isConstructorDue()) links.push(this.seal(this.#names.inner()));
  }

  #isConstructorDue(): boolean {
    return this.stages.length + this.lastStages.length > 0 || this.finalizes;
  }

  /**
   * Adds a class with no members on top of the stack, and returns it. Its constructor sets all the fields collected so
   * far.
   */
  seal(name: string): Class {
    const prelude = this.finalizes ? finalizingPrelude() : undefined;
    this.top = this.#isConstructorDue()
      ? adopt(constructorClass(this.top, [...this.stages.splice(0), ...this.lastStages.splice(0)], prelude), name)
      : emptySubclass(this.top, name);
    this.finalizes = false;
    return this.top;
  }

  /**
   * Collects fields for the next constructor. Consecutive fields form one stage, except that a field which reads
   * options starts a new one.
   */
  addFields(fields: Values): void {
    for (const field of fields) {
      const [, , reader] = field;
      const run = this.stages.at(-1);
      if (Array.isArray(run) && !reader) run.push(field);
      else this.stages.push([field]);
    }
  }

  addMixin(layer: Layer, mixin: (Base: Class) => unknown): void {
    const { links } = layer;
    const concern = layer.definition.name;
    this.flush(layer);
    const Base = this.top;
    const result = mixin(Base);
    const chain = isClass(result) ? (chainOf(result) as Class[]) : [];
    if (!chain.includes(Base)) {
      throw new ConcernError(
        "INVALID_MIXIN",
        `The mixin of ${concern} returned ${describeKind(result)} on ${this.#target}. Return a subclass of its argument: (Base) => class extends Base {}.`,
        { concern, target: this.#target },
      );
    }
    for (const klass of chain.slice(0, chain.indexOf(Base)).toReversed()) {
      if (layersByLink.has(klass.prototype)) continue;
      layersByLink.set(klass.prototype, []);
      if (!klass.name) Reflect.defineProperty(klass, "name", { value: this.#names.inner() });
      links.push(klass);
    }
    // The mixin's class belongs to the user, so the concern's later steps get a new class on top of it.
    this.top = emptySubclass(chain[0], this.#names.inner());
    links.push(this.top);
  }
}
