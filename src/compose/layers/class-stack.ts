import { type Definition, keysOf, type Side, type Step, type Storage, type Values } from "../../concern/definition.js";
import { describeKind } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf, type Class, isClass } from "../../support/objects.js";
import { finalizingPrelude } from "../plan/inherited.js";
import { generated, type Layer } from "../plan/layer.js";
import type { ClassNames } from "./class-names.js";
import { constructorClass, type Stage } from "./constructor.js";
import { defineMarks, defineStep, holderOf } from "./members.js";

/** Names a generated class and records that it is one. */
function adopt(klass: Class, name: string): Class {
  generated.set(klass.prototype, []);
  return Object.defineProperty(klass, "name", { value: name });
}

export function emptySubclass(Parent: Class | undefined, name: string): Class {
  const klass = Parent ? class extends Parent {} : class {};
  // Once an object has been inherited from, V8 expects it to be filled, and defines members on it three times faster.
  Object.create(klass.prototype);
  return adopt(klass, name);
}

/**
 * Builds a chain of classes upward with `extends`. Fields wait for `seal`, so that a run of concerns
 * shares one constructor; the classes between have none and cost nothing to construct.
 */
export class ClassStack {
  declare top: Class;
  /** What sets fields, in concern order. */
  #stages: Stage[] = [];
  /** What sets the values behind accessors. They come last, so that a default can read any field. */
  #lastStages: Storage[] = [];
  #finalizes = false;
  readonly #target: string;
  readonly #names: ClassNames;

  constructor(target: string, names: ClassNames) {
    this.#names = names;
    this.#target = target;
  }

  get needsConstructor(): boolean {
    return this.#stages.length + this.#lastStages.length > 0 || this.#finalizes;
  }

  /**
   * Whether a concern's members can join the top class, which spares making one. They can when they hide
   * nothing there and need no parent, and no hook has been handed the class. A part class only inherits from it.
   */
  canShareTop({ steps }: Definition): boolean {
    const { top } = this;
    const isFree = (step: Step, side: Side): boolean =>
      keysOf(step, side).every((key) => !Object.hasOwn(holderOf(top, side), key));
    if (top && steps[0]?.kind === "partClass") return true;
    return (
      !!generated.get(top?.prototype)?.length &&
      steps.every(
        (step) =>
          !["overrides", "mixin", "installer"].includes(step.kind) && isFree(step, "instance") && isFree(step, "class"),
      )
    );
  }

  /** Adds a layer, beginning with the class `first`. */
  add(layer: Layer, first: Class): void {
    const { definition, links } = layer;
    const [step] = definition.steps;
    this.top = first;
    // A part class needs no class of ours above or beneath it, and each would add to the cost of `new`.
    if (step?.kind === "partClass") {
      this.top = step.attach(this.needsConstructor ? this.seal(this.#names.inner()) : first, layer);
      return;
    }
    links.push(first);
    defineMarks(definition, first);
    for (const step of definition.steps) {
      if (step.kind === "fields") this.#addFields(step.values);
      else if (step.kind === "inherited") this.#finalizes = true;
      else if (step.kind === "mixin") this.#addMixin(layer, step.mixin);
      else {
        const known = layer.storages.length;
        defineStep(layer, step, this.top);
        const setsFields = step.kind === "installer" && step.fieldKeys.length > 0;
        (setsFields ? this.#stages : this.#lastStages).push(...layer.storages.slice(known));
      }
    }
    generated.get(this.top.prototype)!.push(layer);
  }

  /** Tops the stack with a new class that has everything so far and no members of its own. */
  seal(name: string): Class {
    const prelude = this.#finalizes ? finalizingPrelude() : undefined;
    this.top = this.needsConstructor
      ? adopt(constructorClass(this.top, [...this.#stages, ...this.#lastStages], prelude), name)
      : emptySubclass(this.top, name);
    this.#stages = [];
    this.#lastStages = [];
    this.#finalizes = false;
    return this.top;
  }

  #addFields(fields: Values): void {
    if (fields.length === 0) return;
    const earlier = Array.isArray(this.#stages.at(-1)) ? (this.#stages.pop() as Values) : [];
    this.#stages.push([...earlier, ...fields]);
  }

  #addMixin({ definition: { name: concern }, links }: Layer, mixin: (Base: Class) => unknown): void {
    if (this.needsConstructor) links.push(this.seal(this.#names.inner()));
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
      if (generated.has(klass.prototype)) continue;
      generated.set(klass.prototype, []);
      if (!klass.name) Reflect.defineProperty(klass, "name", { value: this.#names.inner() });
      links.push(klass);
    }
    // Later steps must not be written onto a class that is the user's.
    links.push((this.top = emptySubclass(chain[0], this.#names.inner())));
  }
}
