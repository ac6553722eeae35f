import type { Values } from "../../concern/definition.js";
import { describeKind } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf, type Class, isClass } from "../../support/objects.js";
import { finalizingPrelude } from "../plan/inherited.js";
import { layersByLink, type Layer } from "../plan/layer.js";
import type { ClassNames } from "./class-names.js";
import { constructorClass, type Stage } from "./constructor.js";
import { defineMarks, defineStep } from "./members.js";

/** Names a generated class and records that it is one. */
function adopt(klass: Class, name: string): Class {
  layersByLink.set(klass.prototype, []);
  return Object.defineProperty(klass, "name", { value: name });
}

export function emptySubclass(Parent: Class | undefined, name: string): Class {
  return adopt(Parent ? class extends Parent {} : class {}, name);
}

/**
 * Builds a chain of classes upward with `extends`. Fields wait for `seal`, so that a run of concerns shares one
 * constructor. The classes between have no constructor of their own, and V8 skips them in `new`.
 */
export class ClassStack {
  declare top: Class;
  /** What the next constructor does first: set fields, in concern order. */
  readonly stages: Stage[] = [];
  /** What it does last: fill the values behind accessors, so that a default can read any field. */
  readonly lastStages: Stage[] = [];
  /** Whether the next constructor runs the `inherited` hooks that are due. */
  finalizes = false;
  readonly #target: string;
  readonly #names: ClassNames;

  constructor(target: string, names: ClassNames) {
    this.#names = names;
    this.#target = target;
  }

  /** Adds a layer. `makeLink` gives a new class for it, on top of all that there is so far. */
  add(layer: Layer, makeLink: () => Class): void {
    const { definition } = layer;
    if (definition.partClass) return definition.partClass.attach(layer, this, makeLink);
    layer.links.push((this.top = makeLink()));
    defineMarks(definition, this.top);
    for (const step of definition.steps) defineStep(layer, step, this.top, this);
    layersByLink.get(this.top.prototype)!.push(layer);
  }

  /** Adds a constructor if one is due, since a class that follows must find the fields so far already set. */
  flush({ links }: Layer): void {
    if (this.#isConstructorDue()) links.push(this.seal(this.#names.inner()));
  }

  #isConstructorDue(): boolean {
    return this.stages.length + this.lastStages.length > 0 || this.finalizes;
  }

  /** Tops the stack with a new class that has everything so far and no members of its own. */
  seal(name: string): Class {
    const prelude = this.finalizes ? finalizingPrelude() : undefined;
    this.top = this.#isConstructorDue()
      ? adopt(constructorClass(this.top, [...this.stages.splice(0), ...this.lastStages.splice(0)], prelude), name)
      : emptySubclass(this.top, name);
    this.finalizes = false;
    return this.top;
  }

  /** Adds to the latest run of fields. A field that reads options starts a new run. */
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
    // Later steps must not be written onto a class that is the user's.
    links.push((this.top = emptySubclass(chain[0], this.#names.inner())));
  }
}
