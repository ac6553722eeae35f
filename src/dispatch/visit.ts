import {
  checkReachable,
  namedLayersAt,
  type ShippedConcern,
  shippedConcerns,
  realClassAt,
} from "../compose/shipped.js";
import { type CacheHolder, classCache } from "../state/class-cache.js";
import { type Topic, newTopic } from "../state/declarations.js";
import { revision } from "../state/revision.js";
import { invalidArgument } from "../support/arguments.js";
import { generate } from "../support/code-generation.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { chainOf, isObject, prototypeOf, sameItems } from "../support/objects.js";

type Visit = (node: object, visitor: object, ...args: unknown[]) => unknown;

/**
 * What is cached for the instances of one class: the names of the visitor methods to try, and how often it was visited.
 */
interface Route {
  readonly names: readonly string[];
  visits: number;
  /**
   * Generated code for this class. A subclass inherits the cache entry, so the code checks the prototype and passes any
   * other node to `visitAfresh`.
   */
  generated: Visit | undefined;
}

/**
 * How many visits it takes before code is generated for a prototype. An object with a role may have a prototype all to
 * itself, for which that would not pay.
 */
const WARM_UP = 50;

export const VISITABLE: ShippedConcern = { name: "Visitable", members: ["accept", "visitAs"] };

/** The names given to `visitAs`, kept by prototype. */
export const aliases: Topic<string> = /* @__PURE__ */ newTopic<string>();

/**
 * The names of the visitor methods to try for a prototype's instances, such as `visitHeading`, `visitBlock`,
 * `visitDefault`.
 */
function handlerNames(prototype: object): string[] {
  const names = chainOf(prototype).flatMap((link) => [
    ...namedLayersAt(link).map((layer) => layer.definition.baseName),
    aliases.own(link).at(-1) ?? (prototypeOf(link) && realClassAt(link)?.name),
  ]);
  const known = names.filter((name) => typeof name === "string" && name !== "") as string[];
  return [...new Set([...known.map((name) => `visit${name.charAt(0).toUpperCase()}${name.slice(1)}`), "visitDefault"])];
}

function noHandler(node: object, visitor: object, names: readonly string[]): ConcernError {
  const target = nameOf(node);
  return new ConcernError(
    "NO_HANDLER",
    `The visitor ${nameOf(visitor)} has no handler for ${target}. Define one of ${names.join(", ")}. In a minified build, name the classes with visitAs.`,
    { concern: "Visitable", target },
  );
}

function visitByNames(names: readonly string[], node: object, visitor: object, args: unknown[]): unknown {
  if (!isObject(visitor)) throw invalidArgument("accept", "a visitor object", visitor);
  for (const name of names) {
    const handler: unknown = Reflect.get(visitor, name);
    if (typeof handler === "function") return handler.apply(visitor, [node, ...args]);
  }
  throw noHandler(node, visitor, names);
}

/**
 * `visitByNames`, written out for one class. V8 can then read each method as a named property, and drop the check of
 * the prototype.
 */
function generatedVisit(prototype: object, names: readonly string[]): Visit | undefined {
  return generate<Visit>((refer, quote) => {
    const attempts = names
      .map(quote)
      .map((name) => `if(typeof visitor[${name}]==="function")return visitor[${name}](node,...args);`);
    // `node.constructor` is read only so that V8 learns the node's shape, which lets it drop the check that follows.
    return `(node,visitor,...args)=>{node.constructor;
      if(${refer(prototypeOf)}(node)!==${refer(prototype)})return ${refer(visitAfresh)}(node,visitor,...args);
      if(visitor!==undefined&&visitor!==null){${attempts.join("")}}
      return ${refer(visitByNames)}(${refer(names)},node,visitor,args)}`;
  });
}

const routes = /* @__PURE__ */ classCache<Route>("visitor route", (prototype, previous) => {
  // Refuse a class that has `Visitable` from two copies of the package. One that only has a copied `accept` works with
  // its own name.
  if (shippedConcerns.of(prototype).includes(VISITABLE)) checkReachable(VISITABLE, prototype);
  const names = handlerNames(prototype);
  return previous && sameItems(previous.names, names) ? previous : { names, visits: 0, generated: undefined };
});

function visitAfresh(node: object, visitor: object, ...args: unknown[]): unknown {
  const prototype = prototypeOf(node)!;
  const route = routes.refresh(prototype);
  if (++route.visits === WARM_UP) route.generated = generatedVisit(prototype, route.names);
  return visitByNames(route.names, node, visitor, args);
}

export function accept(this: object, visitor: object, ...args: unknown[]): unknown {
  const entry = (this as CacheHolder<Route>)[routes.key];
  const visit = entry !== undefined && entry.revision === revision.current ? entry.value.generated : undefined;
  return visit !== undefined ? visit(this, visitor, ...args) : visitAfresh(this, visitor, ...args);
}
