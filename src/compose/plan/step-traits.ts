import type { Definition, Members, Step, Values } from "../../concern/definition.js";

/** The properties of a kind of step that code other than `defineStep` has to know. */
export interface Traits {
  /**
   * Set if the step needs a constructor. The text goes into the error for a target that has none, after the concern's
   * name.
   */
  readonly needsConstructor?: string;
  /**
   * Set if `extend` applies the step. It is "shared" if many objects can use one result, and "own" if each object needs
   * its own.
   */
  readonly inRole?: "shared" | "own";
  /** The static members that the step adds, or "unknown" if that cannot be known before it is applied. */
  readonly statics?: Members | Values | "unknown";
}

export function traitsOf(step: Step): Traits {
  switch (step.kind) {
    case "members":
      return step.side === "instance" ? { inRole: "shared" } : { statics: step.members };
    case "overrides":
      return step.side === "instance" ? { inRole: "own" } : { statics: "unknown" };
    case "classAttributes":
    case "classFields":
      return { statics: step.values };
    case "installer":
      return { inRole: "shared" };
    case "mixin":
      return { needsConstructor: "has a .body() or .mixin() step, or a class to construct", statics: "unknown" };
    case "inherited":
      return { needsConstructor: "has a .inherited() step" };
    case "fields":
    case "included":
    case "prepended":
    case "extended":
    case "excluded":
      return {};
  }
}

export function whyNeedsConstructor({ partClass, steps }: Definition): string | undefined {
  return partClass ? "is a part class" : steps.map((step) => traitsOf(step).needsConstructor).find(Boolean);
}
