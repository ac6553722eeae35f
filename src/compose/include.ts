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

/**
 * The reason why `include` cannot add a constructor to this class, or `undefined` if it can. Only a class written with
 * `extends` calls its parent's constructor, which is where ours goes.
 */
function whyConstructorless(klass: Class): string | undefined {
  if (!hasClassSyntax(klass)) return "it is not written with class syntax";
  return hasParentClass(klass) ? undefined : "it has no parent class";
}

/**
 * Adds concerns to an existing class. The class's own members win over theirs, and theirs over those of its parent.
 * Subclasses and existing instances see the change. Returns the class, typed with the additions.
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
        // The number in the name starts at the length of the chain, so that including two concerns of one name gives
        // two different class names.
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
