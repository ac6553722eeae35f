import { Builder } from "../../concern/builder.js";
import type { Definition, Step } from "../../concern/definition.js";
import { DEFINE_CONCERN, definitionOf, definitions } from "../../concern/registry.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf, type Class, findDescriptor, methodDescriptor } from "../../support/objects.js";
import type { ClassStack } from "../layers/class-stack.js";
import { splitBase } from "../mix.js";
import type { Layer } from "../plan/layer.js";
import type { Split } from "../types.js";
import { attachPart, unattachedLink } from "./link.js";
import { previews } from "./preview.js";
import type { CheckedPart, PartBase } from "./types.js";

function whole(this: object): object {
  return this;
}

function checkWholeIsFree(name: string, Parent: Class): void {
  if ((findDescriptor(Parent.prototype, "whole") ?? { get: whole }).get === whole) return;
  const subject = { concern: name, target: nameOf(Parent), member: "whole" };
  const message = `The part ${name} would hide the member ${describe("whole")} of ${subject.target}. Rename that member.`;
  throw new ConcernError("RESERVED_MEMBER", message, subject);
}

function definePart(classes: Class[], Base: Class | undefined, dependencies: Definition[]): Definition {
  const part = classes[0]!;
  const name = nameOf(part);
  function attach(layer: Layer, stack: ClassStack, makeLink: () => Class): void {
    // The part extends the top of the stack directly, because an extra empty class would make `new` slower. One is made
    // only if the stack has no class yet.
    stack.top ??= makeLink();
    stack.flush(layer);
    checkWholeIsFree(name, stack.top);
    attachPart(layer, stack.top);
    stack.top = part;
  }
  const steps: Step[] = [];
  // Only the part's own `static included` becomes a hook. One that it inherits from a dependency has run with that
  // dependency.
  if (classes.some((klass) => Object.hasOwn(klass, "included"))) {
    steps.push({
      kind: "included",
      hook: (host) => (part as Class & { included(host: object): unknown }).included(host),
    });
  }
  const made = new Builder({ name, baseName: name, suffix: "", dependencies, steps });
  return { ...definitions.get(made)!, concern: part, partClass: { Base, classes, attach } };
}

/**
 * Makes the class that `Part(…).of()` returns. It provides the `whole` getter, and a static by which `mix` recognizes
 * its subclass as a part.
 */
function linkFor(Base: Class | undefined, dependencies: Definition[]): Class {
  const link = unattachedLink(Base, dependencies);
  Object.defineProperty(link.prototype, "whole", { get: whole, configurable: true });

  function define(this: Class): Definition | undefined {
    previews.get(link)!.close();
    const chain = chainOf(this) as Class[];
    const classes = chain.slice(0, chain.indexOf(link) + 1);
    if (classes.length > 1) definitions.set(this, definePart(classes, Base, dependencies));
    return definitions.get(this);
  }
  return Object.defineProperty(link, DEFINE_CONCERN, methodDescriptor(define));
}

/**
 * Starts a part class: a piece of one model, written as an ordinary class. Inside it, `this` and `super` have the
 * members of the base and of the dependencies, and `this.whole` is the same object typed as the host.
 *
 * @example
 * class Model { id = 7; }
 * class Closeable extends Part(Model).of<Ticket>() {
 *   close() { return `${this.whole.owner} closed ticket ${this.id}`; }
 * }
 * class Ticket extends mix(Model, Closeable) { owner = "Ada"; }
 * console.log(new Ticket().close()); // => Ada closed ticket 7
 */
export function Part<Args extends readonly unknown[]>(
  ...baseAndDependencies: CheckedPart<Args>
): {
  /** Names the one class that this is a part of, and gives the class to extend. */
  of<Host extends object>(): PartBase<Split<Args, unknown>["base"], Split<Args>["concerns"], Host>;
};
export function Part(...args: unknown[]): { of(): unknown } {
  const [Base, concerns] = splitBase("Part", args);
  const dependencies = concerns.map((value, index) =>
    definitionOf(value, `Argument ${index + (Base ? 2 : 1)} of Part`, undefined, !Base),
  );
  return { of: () => linkFor(Base, dependencies) };
}
