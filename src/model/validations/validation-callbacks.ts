import { Concern } from "../../concern/concern.js";
import { addHandler, type HandlerArgs } from "./declare.js";
import type { ValidationCallbacksClass, ValidationsInstance } from "./types.js";
import { Validations } from "./validations.js";

/**
 * `Validations`, with the macros `beforeValidation` and `afterValidation`. Their handlers run inside `isValid`,
 * `isValidAsync` and `assertValid`, and the errors that they add count.
 *
 * @example
 * class Post extends mix(ValidationCallbacks) {
 *   static { this.beforeValidation((post) => { post.title = post.title.trim(); }); }
 *   title = " Hello ";
 * }
 * const post = new Post();
 * console.log(post.isValid(), post.title); // => true Hello
 */
export const ValidationCallbacks: Concern<ValidationsInstance, ValidationCallbacksClass> = /* @__PURE__ */ (() =>
  Concern("ValidationCallbacks")
    .dependsOn(Validations)
    .classMethods({
      beforeValidation(...args: HandlerArgs): void {
        addHandler(this, "beforeValidation", args, "before");
      },
      afterValidation(...args: HandlerArgs): void {
        addHandler(this, "afterValidation", args, "after");
      },
    }))() as never;
