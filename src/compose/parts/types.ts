import type { Checked, Dependencies, FirstFault } from "../../concern/types/checks.js";
import type { EmptyMapKeys } from "../../concern/types/clashes.js";
import type { HostedLevelsOf, PartsBeneath } from "../../concern/types/part-notes.js";
import type { Join } from "../../concern/types/shape.js";
import type { Added, BaseOfParts, ClassSide, InstanceOfClass, Split } from "../types.js";

declare abstract class WholeOf<Host> {
  /** This same object, typed as the host: with the members of the host's body and of all its other parts. */
  protected get whole(): Host;
}

// `included` is declared abstract so that a part can write its hook without `override`, even if a dependency has one
// too. `noImplicitOverride` does not ask for the keyword when an inherited declaration is abstract.
declare abstract class PartHook {
  /** Runs when the part is applied. Call the host's macros here. */
  abstract included?(host: never): unknown;
}

/**
 * Marks with `true` each member that is an empty map; see `UnlessMap` in `concern/types/checks.ts`. As a mapped type it
 * is lazy, so a member's type is read only if two parts clash over it.
 */
type MapsAmong<Members> = { [Key in keyof Members]: [EmptyMapKeys<Members, Key>] extends [never] ? unknown : true };

type PartInstance<Base, Concerns, Beneath = InstanceOfClass<Base>> = Added<Concerns, Beneath> &
  BaseOfParts<Concerns, Beneath>;

/**
 * What a part class extends: the result of `Part(Base, ...dependencies).of<Host>()`. Use it as the annotation that
 * `isolatedDeclarations` asks for. Without a base class, give `unknown`.
 *
 * @example
 * class Model {}
 * const CloseableBase: PartBase<typeof Model, [], Ticket> = Part(Model).of<Ticket>();
 * export class Closeable extends CloseableBase {}
 * export class Ticket extends mix(Model, Closeable) {}
 */
export type PartBase<Base, Dependencies, Host> =
  // oxlint-disable-next-line typescript/no-explicit-any -- the compiler merges only this signature with the base's
  (abstract new (...args: any[]) => WholeOf<Host> & PartInstance<Base, Dependencies>) &
    ClassSide<Dependencies, Base> &
    Base &
    PartHook & {
      /** For the compiler only; there is no such property at run time. */
      readonly "~maps"?: MapsAmong<Join<Dependencies, "instance">>;
      /** For the compiler only; there is no such property at run time. */
      readonly "~part": {
        readonly needs: Join<Dependencies, "needs">;
        readonly staticNeeds: Join<Dependencies, "staticNeeds">;
        readonly rules: Join<Dependencies, "rules", { host: Host; base: InstanceOfClass<Base> }>;
        readonly beneath: PartsBeneath<Dependencies, true>;
        readonly levels: Record<`${HostedLevelsOf<Base> | ""}+`, true>;
      };
    };

export type CheckedPart<Args extends readonly unknown[]> = Checked<
  Args,
  Split<Args> extends { base: infer Base; concerns: infer Concerns; passed: infer Passed extends unknown[] }
    ? FirstFault<Concerns, Dependencies<InstanceOfClass<Base>, Base, {}> & { baseGiven: Passed }, Passed>
    : never
>;
