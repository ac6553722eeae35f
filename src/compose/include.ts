import type { ObjectView } from "../concern/types/shape.js";
import { nameOf } from "../support/describe.js";
import { chainOf, type Class, hasClassSyntax } from "../support/objects.js";
import { ClassNames } from "./layers/class-names.js";
import { ClassStack } from "./layers/class-stack.js";
import { defineLazyFields } from "./layers/lazy-fields.js";
import { inheritMetadata } from "./layers/relink.js";
import { hasParentClass, linkBeneath, spliceIn } from "./layers/splice.js";
import { applyConcerns } from "./plan/apply.js";
import { catchUp } from "./plan/catch-up.js";
import { refuseConstructors } from "./plan/checks.js";
import { makeExcludable } from "./plan/dependants.js";
import { checkChangeable, checkClass, checkUncopied } from "./plan/targets.js";
import type { CheckedInPlace, ClassView, Composed } from "./types.js";

/** Only a derived class looks up its parent's constructor on every `new`, and so can find ours. */
function whyConstructorless(klass: Class): string | undefined {
  if (!hasClassSyntax(klass)) return "it is not written with class syntax";
  return hasParentClass(klass) ? undefined : "it has no parent class";
}

/**
 * Adds concerns to a class in place, beneath its own members and above its parent's. Subclasses and
 * existing instances see the change. Returns the class, typed with the additions.
 *
 * @example
 * const Taggable = Concern("Taggable").fields({ tags: (): string[] => [] });
 * interface Post extends InstanceOf<typeof Taggable> {}
 * class Post {
 *   static { include(this, Taggable); }
 * }
 * console.log(new Post().tags); // => []
 */
export function include<Target extends Function, Concerns extends readonly unknown[], Instance = {}, Statics = {}>(
  klass: Target | ClassView<ObjectView<Instance>, Statics>,
  ...concerns: CheckedInPlace<Target, Instance, Statics, Concerns>
): Composed<Target, Concerns, Instance>;
export function include(klass: unknown, ...concerns: unknown[]): unknown {
  checkClass("include", klass);
  const name = nameOf(klass);
  const constructorless = whyConstructorless(klass);

  applyConcerns(
    {
      mode: "include",
      hook: "included",
      name,
      target: klass,
      checkPlan: constructorless ? refuseConstructors(constructorless) : undefined,
      head: () => klass.prototype,
      install(layer) {
        const { definition } = layer;
        checkChangeable("include", definition, klass, [klass, klass.prototype]);
        checkUncopied("include", definition, klass);
        makeExcludable(layer);
        layer.isConstructorless = !!constructorless;
        // Numbering from the length of the chain keeps the names apart if two concerns of one name are included.
        const names = new ClassNames(klass, chainOf(klass).length);
        names.add(definition.name + definition.suffix);
        const stack = new ClassStack(name, names);
        stack.add(layer, () => linkBeneath(klass, names.inner()));
        defineLazyFields(definition.fields, stack.top.prototype);
        if (!constructorless) stack.flush(layer);
        spliceIn(klass, stack.top);
        inheritMetadata(klass);
        catchUp(layer, klass);
      },
      hookTarget: () => klass,
    },
    concerns,
    2,
  );
  return klass;
}
