import { definitionOf, hasMark, markOf } from "../concern/registry.js";
import type { AnyPartClass } from "../concern/types/part-notes.js";
import type { AnyConcern } from "../concern/types/shape.js";
import { chainOf, isClass, prototypeOf } from "../support/objects.js";
import { headOf, namedLayersAt, realClassAt } from "./plan/lookup.js";
import { checkObject } from "./plan/targets.js";
import { foreignLinks, secondCopy } from "./second-copy.js";
import type { AnyClass } from "./types.js";

/**
 * The classes and concerns that instance lookup passes through, in order, without `Object` or the intermediate
 * classes that `mix` makes.
 *
 * @example
 * class Model {}
 * class Post extends mix(Model, Concern("Taggable")) {}
 * console.log(ancestors(Post).map(({ name }) => name)); // => [ 'Post', 'Taggable', 'Model' ]
 */
export function ancestors(target: object): (AnyClass | AnyConcern)[] {
  checkObject("ancestors", target);
  if (foreignLinks(headOf(target)).length > 0) throw secondCopy(target);
  return chainOf(headOf(target)).flatMap((link) => {
    const concerns = namedLayersAt(link).map((layer) => layer.definition.concern as AnyConcern);
    const klass = realClassAt(link);
    // Leave out `Object`, at the root of the chain. It is recognized by name, because it may come from another realm,
    // as under Jest.
    return klass && (prototypeOf(link) || klass.name !== "Object") ? [...concerns, klass] : concerns;
  });
}

/**
 * Whether an object, or every instance of a class, has a concern. Given a factory, any arguments count.
 *
 * @example
 * const Taggable = Concern("Taggable");
 * class Post extends mix(Taggable) {}
 * console.log(hasConcern(Post, Taggable), hasConcern(new Post(), Taggable)); // => true true
 */
export function hasConcern(
  target: unknown,
  concern: AnyConcern | AnyPartClass | ((...args: never) => AnyConcern),
): boolean {
  const mark = markOf(concern) ?? definitionOf(concern, "Argument 2 of hasConcern").marks[0];
  return hasMark(isClass(target) ? target.prototype : target, mark);
}
