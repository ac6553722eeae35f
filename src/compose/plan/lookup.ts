import { nameOf } from "../../support/describe.js";
import { chainOf, type Class, classOfPrototype, isClass } from "../../support/objects.js";
import { layersByLink, type Layer, prepends } from "./layer.js";

/** Where instance lookup starts: a class stands for its instances. */
export function headOf(target: object): object {
  return isClass(target) ? target.prototype : target;
}

/** The layers that stand at one object of a prototype chain, in lookup order. */
export function layersAt(link: object): Layer[] {
  return [...(layersByLink.get(link) ?? []), ...(prepends.get(link)?.layers ?? [])].reverse();
}

/** The same, without the helpers that users never see. */
export function namedLayersAt(link: object): Layer[] {
  return layersAt(link).filter(({ definition }) => !definition.isHelper);
}

export function layersOf(head: object | null): Layer[] {
  return chainOf(head).flatMap(layersAt);
}

/** The class that this prototype belongs to, unless this package made it. */
export function realClassAt(link: object): Class | undefined {
  return layersByLink.has(link) ? undefined : classOfPrototype(link);
}

/** The first class in a chain that this package did not make. */
export function nearestRealClass(head: object | null): Class | undefined {
  return chainOf(head).map(realClassAt).find(Boolean);
}

/** The layer that put a class or a prototype into the chain of `host`. */
export function layerOwning(holder: object, host: object): Layer | undefined {
  return layersOf(headOf(host)).find(({ links }) => links.some((link) => link === holder || link.prototype === holder));
}

/** What errors call a class or a prototype in the chain of `host`: by its concern, if this package made it. */
export function ownerNameOf(holder: object, host: object): string {
  return layerOwning(holder, host)?.definition.name ?? nameOf(classOfPrototype(holder) ?? holder);
}

/** Whether an object is the prototype of a class or a link between two, and so no record. */
export function isPrototype(object: object): boolean {
  return layersByLink.has(object) || (Object.hasOwn(object, "constructor") && !!classOfPrototype(object));
}
