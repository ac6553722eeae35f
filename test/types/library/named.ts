import { Concern, type InstanceOf } from "ts-concerns";
import { Featured } from "./core.js";

// Declarations repeat the inferred members of a dependency, unless an interface gives them a name.
const promoted = Concern("Promoted").dependsOn(Featured).fields({ rank: 0 });
export interface PromotedMembers extends InstanceOf<typeof promoted> {}
export const Promoted: Concern<PromotedMembers> = promoted;

export const Pinned = Concern("Pinned")
  .dependsOn(Promoted)
  .instanceMethods({
    pin() {
      return this.rank + this.feature();
    },
  });
