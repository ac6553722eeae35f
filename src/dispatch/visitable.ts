import { shippedConcerns, withInstaller } from "../compose/shipped.js";
import { Concern } from "../concern/concern.js";
import { checkName } from "../support/arguments.js";
import { nameOf } from "../support/describe.js";
import type { Class } from "../support/objects.js";
import { accept, aliases, VISITABLE } from "./visit.js";
import type { VisitableClass, VisitableInstance } from "./visitor-types.js";

/**
 * Lets visitors add operations to a class: `accept` calls the handler named after the nearest
 * ancestor, class or concern, that the visitor has one for.
 *
 * @example
 * class Shape extends mix(Visitable) {}
 * class Circle extends Shape {}
 * console.log(new Circle().accept({ visitShape: () => "some shape" })); // => some shape
 */
export const Visitable: Concern<VisitableInstance, VisitableClass> = /* @__PURE__ */ (() =>
  withInstaller(Concern("Visitable"), (place) => place.declare(shippedConcerns, VISITABLE))
    .instanceMethods({ accept })
    .classMethods({
      visitAs(this: Class, name: string): void {
        checkName(`${nameOf(this)}.visitAs`, name);
        aliases.add(this.prototype, name);
      },
    }))() as never;
