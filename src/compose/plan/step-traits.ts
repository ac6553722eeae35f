import type { Definition, Members, Step, Values } from "../../concern/definition.js";

/** What the rest of the package needs to know of a step, beside how `defineStep` puts it into effect. */
export interface Traits {
  /** Why it cannot go on a target that runs no constructor of ours, if it cannot. */
  readonly needsConstructor?: string;
  /** Whether a role has it, and if so whether objects can share the result. */
  readonly inRole?: "shared" | "own";
  /** The static members that it adds, or "unknown" where only applying it can tell. */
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
