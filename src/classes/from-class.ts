import { asHelper, checkClass, type Place, withInstaller } from "../compose/shipped.js";
import { Builder } from "../concern/builder.js";
import { Concern } from "../concern/concern.js";
import { definitions, markOf } from "../concern/registry.js";
import { checkOptions, checkSurplus, invalidArgument, isFromArrayMethod } from "../support/arguments.js";
import { nameOf } from "../support/describe.js";
import type { Class } from "../support/objects.js";
import { analyse, type Analysis, lineageOf, refusal } from "./analysis.js";
import { install, isPresent, withConstructor } from "./application.js";
import { linkClass } from "./links.js";
import type { ConcernOfClass } from "./types.js";

const concerns = new WeakMap<Analysis, Concern>();
const guardedConcerns = new WeakMap<Analysis, object>();
const analysesByMark = new WeakMap<readonly symbol[], Analysis>();

function concernFor(analysis: Analysis): Concern {
  const { klass, parent, way } = analysis;
  const known = concerns.get(analysis);
  if (known) return known;

  const dependencies: Concern[] = parent && way !== "base" ? [concernFor(parent)] : [];
  let concern = withInstaller(Concern(nameOf(klass)).dependsOn(...dependencies), (place) => {
    const { via } = place.layer;
    install(place, analysis, !!via && analysesByMark.get(via.marks)?.parent === analysis);
  });
  if (analysis.needsConstruction) concern = concern.mixin((Base) => withConstructor(Base as Class, analysis));

  concerns.set(analysis, concern);
  analysesByMark.set(definitions.get(concern)!.marks, analysis);
  return concern;
}

/**
 * The concern for a class that has an ancestor which cannot be mixed in, such as `Map`. When it is applied, it first
 * checks that the host's base inherits from that ancestor.
 */
function guardedConcernFor(analysis: Analysis, atFault: Analysis): object {
  function check({ holder, layer }: Place): void {
    if (!isPresent(holder, atFault)) throw refusal(analysis.klass, atFault, layer.host);
  }
  if (!guardedConcerns.has(analysis)) {
    const definition = definitions.get(concernFor(analysis))!;
    const guard = definitions.get(asHelper(withInstaller(Concern(definition.name), check)))!;
    const dependencies = [guard, ...definition.dependencies];
    guardedConcerns.set(analysis, new Builder({ ...definition, dependencies }, definition.marks));
  }
  return guardedConcerns.get(analysis)!;
}

function readCopyFields(rest: unknown[]): boolean {
  const [options = {}, ...surplus] = isFromArrayMethod(rest) ? rest.slice(0, -2) : rest;
  checkSurplus("fromClass", 2, surplus);
  checkOptions("fromClass", options as object, ["copyFields"]);
  const { copyFields = false } = options as { copyFields?: unknown };
  if (typeof copyFields !== "boolean")
    throw invalidArgument("The copyFields of fromClass", "true or false", copyFields);
  return copyFields;
}

/**
 * Makes a concern of a class that already exists, the same one each time. Its ancestors become its dependencies, and it
 * gets the host's constructor arguments. A class that could not work on the host's instance is refused with
 * `UNMIXABLE_CLASS`. The class is not a real ancestor of the host, so a library that walks the host's parents to look
 * them up, as TypeORM does, will not find it: use a part class or `.body` there.
 *
 * `copyFields` is your word that a class with no parent may be constructed apart, and its fields moved to the instance.
 * Whatever kept hold of `this` meanwhile, such as an arrow function, keeps the object that was left behind.
 *
 * @example
 * import { EventEmitter } from "node:events";
 * class Sprite { x = 0; }
 * class Player extends mix(Sprite, fromClass(EventEmitter)) {}
 * new Player().on("jump", () => console.log("jumped")).emit("jump"); // => jumped
 */
export function fromClass<Klass extends Function>(
  klass: Klass,
  // The second form lets `classes.map(fromClass)` compile, since `map` also passes an index and the array.
  ...options: [options?: { readonly copyFields?: boolean }] | [index: number, classes: readonly unknown[]]
): ConcernOfClass<Klass>;
export function fromClass(klass: unknown, ...rest: unknown[]): unknown {
  checkClass("fromClass", klass);
  const copyFields = readCopyFields(rest);
  const analysis = analyse(klass);
  const atFault = lineageOf(analysis).find(({ way }) => way === "base" || (way === "copy" && !copyFields));
  if (atFault === analysis) throw refusal(klass, atFault);
  // Only the host can tell whether this class will be refused. So it is not changed here, but when a host takes it.
  if (atFault) return guardedConcernFor(analysis, atFault);
  for (const each of lineageOf(analysis).reverse()) linkClass(each, markOf(concernFor(each))!);
  return concernFor(analysis);
}
