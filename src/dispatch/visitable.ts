import { layersAt, realClassAt } from "../compose/lookup.js";
import { Concern } from "../concern/concern.js";
import { checkName, invalidArgument } from "../support/arguments.js";
import { classCache } from "../support/class-cache.js";
import { declarations } from "../support/declarations.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { chainOf, type Class, isObject, prototypeOf } from "../support/objects.js";
import type { VisitableClass, VisitableInstance } from "./visitor-types.js";

/** The names given to `visitAs`, kept by prototype. */
const aliases = /* @__PURE__ */ declarations<string>();

/** The handlers to try for instances of a prototype, nearest ancestor first. */
function handlerNames(prototype: object): string[] {
  const names = chainOf(prototype).flatMap((link) => [
    ...layersAt(link).map((layer) => layer.definition.baseName),
    aliases.own(link).at(-1) ?? (prototypeOf(link) && realClassAt(link)?.name),
  ]);
  const known = names.filter((name) => typeof name === "string" && name !== "") as string[];
  return [...new Set([...known.map((name) => `visit${name.charAt(0).toUpperCase()}${name.slice(1)}`), "visitDefault"])];
}

const cache = /* @__PURE__ */ classCache("visitor handlers", handlerNames);

function noHandler(node: object, visitor: object, names: readonly string[]): ConcernError {
  const target = nameOf(node);
  return new ConcernError(
    "NO_HANDLER",
    `The visitor ${nameOf(visitor)} has no handler for ${target}. Define one of ${names.join(", ")}. In a minified build, name the classes with visitAs.`,
    { concern: "Visitable", target },
  );
}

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
  Concern("Visitable")
    .instanceMethods({
      accept(visitor: object, ...args: unknown[]): unknown {
        if (!isObject(visitor)) throw invalidArgument("accept", "a visitor object", visitor);
        const names = cache.refresh(prototypeOf(this)!);
        for (const name of names) {
          const handler: unknown = Reflect.get(visitor, name);
          if (typeof handler === "function") return handler.call(visitor, this, ...args);
        }
        throw noHandler(this, visitor, names);
      },
    })
    .classMethods({
      visitAs(this: Class, name: string): void {
        checkName(`${nameOf(this)}.visitAs`, name);
        aliases.add(this.prototype, name);
      },
    }))() as never;
