import { type Definition, withDependencies } from "../../concern/definition.js";
import { findDefinition } from "../../concern/registry.js";
import { onRollback } from "../../state/transaction.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf, type Class, findDescriptor, type Key } from "../../support/objects.js";
import { sameItems } from "../../support/same-items.js";
import { waiting } from "../plan/apply.js";
import { generated, type Layer } from "../plan/layer.js";
import { realClassAt } from "../plan/lookup.js";
import { traitsOf } from "../plan/step-traits.js";
import { defineMarks } from "./members.js";
import { inheritMetadata } from "./metadata.js";
import { relink, restoreSpeed } from "./relink.js";

// A part class extends a link of its own. Until the part is applied, the link's parent is a placeholder that refuses
// what would need a host. Applying the part gives it the classes that lie beneath it in the host instead.

function tooEarly(part: object, attempt: string, remedy: string, member?: Key): ConcernError {
  const concern = nameOf(part);
  const message = `The part ${concern} has no host yet, so ${attempt}. ${remedy}`;
  return new ConcernError("NO_HOST", message, member ? { concern, member } : { concern });
}

/** A class to extend, whose constructor and inherited statics throw NO_HOST. */
export function unattachedLink(Base: Class | undefined, dependencies: readonly Definition[]): Class {
  const all = withDependencies(dependencies);
  const statics = all.flatMap(({ steps }) => steps.map((step) => traitsOf(step).statics ?? []));
  const classes = [...(Base ? [Base] : []), ...all.flatMap(({ partClass, concern }) => (partClass ? [concern] : []))];
  const declaredKeys = statics.flatMap((members) => (members === "unknown" ? [] : members.map(([key]) => key)));
  // Steps that are functions show their members only once they have a host, so any name may be one of theirs.
  const hasUnknownKeys = statics.includes("unknown");

  function refuse(part: object, key: Key): never {
    const remedy =
      "Move the call into static included(host), and make it on host. Do the same with a decorator that calls the class.";
    throw tooEarly(part, `its static member ${String(key)} is not there`, remedy, key);
  }
  const isInherited = (key: string): boolean =>
    declaredKeys.includes(key) ||
    classes.some((klass) => chainOf(klass).some((link) => Object.hasOwn(link, key))) ||
    // Awaiting a class reads `then`.
    (hasUnknownKeys && key !== "then");

  class Placeholder {
    constructor() {
      throw tooEarly(
        new.target,
        "it cannot be constructed",
        "Pass it to mix and construct the host; code that needs an instance can go in static included(host).",
      );
    }
  }
  const Parent: Class = new Proxy(Placeholder, {
    get: (target, key, part: object) =>
      typeof key === "string" && !(key in target) && isInherited(key)
        ? refuse(part, key)
        : Reflect.get(target, key, part),
    // A compiler may turn a static field into an assignment, so only what a setter was meant to see is refused.
    set: (target, key, value, part: object) =>
      declaredKeys.includes(key) || classes.some((klass) => findDescriptor(klass, key)?.set)
        ? refuse(part, key)
        : Reflect.set(target, key, value, part),
  });
  return Object.defineProperty(class extends Parent {}, "name", { value: "", configurable: true });
}

/** For each link that has been attached, the call that did it. */
const attachments = new WeakMap<Class, { readonly call: readonly unknown[]; readonly target: string }>();

/**
 * What a call has in common with itself when its module is evaluated again. The concerns go by name, since a hot reload
 * makes those of its own module anew.
 */
function describeCall(Parent: Class): unknown[] {
  const { site, concerns } = waiting.at(-1)!;
  return [
    site.mode,
    site.name,
    chainOf(Parent.prototype).map(realClassAt).find(Boolean),
    ...concerns.map((each) => findDefinition(each)!.name),
  ];
}

function checkAttachable(classes: readonly Class[], Base: Class | undefined, Parent: Class): void {
  const subject = { concern: nameOf(classes[0]!), target: waiting.at(-1)!.site.name };
  const { concern, target } = subject;
  const earlier = attachments.get(classes.at(-1)!);
  if (earlier && !sameItems(earlier.call, describeCall(Parent))) {
    throw new ConcernError(
      "SECOND_HOST",
      `The part ${concern} cannot go on ${target}: another call has put it on ${earlier.target}, and a class has one parent. To share it, write it with Concern(name), or inherit from the first host. If you have just edited that call, restart.`,
      subject,
    );
  }
  if (Base && !chainOf(Parent.prototype).includes(Base.prototype)) {
    const base = nameOf(Base);
    throw new ConcernError(
      "MISSING_BASE",
      `The part ${concern} is written on top of ${base}, which ${target} does not inherit from. Write mix(${base}, ${concern}), or use a subclass of ${base}.`,
      subject,
    );
  }
}

function record(prototype: object, layers: Layer[]): void {
  const before = generated.get(prototype);
  onRollback(() => (before ? generated.set(prototype, before) : generated.delete(prototype)));
  generated.set(prototype, layers);
}

/** Puts `Parent` beneath a part. `classes` runs from the part down to its link. */
export function attachPart(layer: Layer, classes: readonly Class[], Base: Class | undefined, Parent: Class): void {
  checkAttachable(classes, Base, Parent);
  const link = classes.at(-1)!;
  const earlier = attachments.get(link);
  onRollback(() => (earlier ? attachments.set(link, earlier) : attachments.delete(link)));
  attachments.set(link, { call: describeCall(Parent), target: waiting.at(-1)!.site.name });

  relink(link.prototype, Parent.prototype);
  // The statics bypass the link. That spares `new` a step, and keeps the host from inheriting the mark of a part.
  relink(classes.at(-2)!, Parent);
  defineMarks(layer.definition, link);
  for (const klass of classes.toReversed()) {
    layer.links.push(klass);
    record(klass.prototype, klass === link ? [layer] : []);
    inheritMetadata(klass);
    restoreSpeed(klass);
  }
}
