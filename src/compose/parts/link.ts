import { type Definition, withDependencies } from "../../concern/definition.js";
import { onRollback } from "../../state/transaction.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf, type Class, findDescriptor, type Key } from "../../support/objects.js";
import { defineMarks } from "../layers/members.js";
import { inheritMetadata, relink, restoreSpeed } from "../layers/relink.js";
import { layersByLink, type Layer } from "../plan/layer.js";
import { traitsOf } from "../plan/step-traits.js";
import { claimPart } from "./hosts.js";
import { Preview, previews } from "./preview.js";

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
  const preview = new Preview(Base, dependencies);
  Object.setPrototypeOf(Placeholder.prototype, preview.behind("instance", {}));
  Object.setPrototypeOf(
    Placeholder,
    preview.behind("class", function () {}),
  );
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
  const link = Object.defineProperty(class extends Parent {}, "name", { value: "", configurable: true });
  previews.set(link, preview);
  return link;
}

function checkBase(part: Class, Base: Class | undefined, Parent: Class, target: string): void {
  if (!Base || Parent === Base || Object.prototype.isPrototypeOf.call(Base.prototype, Parent.prototype)) return;
  const [concern, base] = [nameOf(part), nameOf(Base)];
  throw new ConcernError(
    "MISSING_BASE",
    `The part ${concern} is written on top of ${base}, which ${target} does not inherit from. Write mix(${base}, ${concern}), or use a subclass of ${base}.`,
    { concern, target },
  );
}

function record(prototype: object, layers: Layer[]): void {
  const before = layersByLink.get(prototype);
  onRollback(() => (before ? layersByLink.set(prototype, before) : layersByLink.delete(prototype)));
  layersByLink.set(prototype, layers);
}

/** Puts `Parent` beneath a part. */
export function attachPart(layer: Layer, Parent: Class): void {
  const { classes, Base } = layer.definition.partClass!;
  const link = classes.at(-1)!;
  claimPart(classes, Parent);
  checkBase(classes[0]!, Base, Parent, layer.host);
  previews.get(link)!.checkNothingHidden(classes.slice(0, -1), Parent, layer.host);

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
