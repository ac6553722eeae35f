import { nameOf } from "../../support/describe.js";
import { chainOf, type Class, classOfPrototype, isClass } from "../../support/objects.js";
import { layersByLink, type Layer, prepends } from "./layer.js";

/** The object at which lookup of instance members starts: a class's prototype, or any other object itself. */
export function headOf(target: object): object {
  return isClass(target) ? target.prototype : target;
}

/** The layers that belong to one prototype, the one that lookup reaches first at the front. */
export function layersAt(link: object): Layer[] {
  return [...(layersByLink.get(link) ?? []), ...(prepends.get(link)?.layers ?? [])].reverse();
}

/** Like `layersAt`, without the helper concerns that users never see. */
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

/** The layer that `holder` belongs to, where `holder` is a class or a prototype that `host` inherits from. */
export function layerOwning(holder: object, host: object): Layer | undefined {
  return layersOf(headOf(host)).find(({ links }) => links.some((link) => link === holder || link.prototype === holder));
}

/** A name for `holder`, for errors: its concern's name if this package made it, or else its class's name. */
export function ownerNameOf(holder: object, host: object): string {
  return layerOwning(holder, host)?.definition.name ?? nameOf(classOfPrototype(holder) ?? holder);
}

/**
 * True for a class's prototype, or for one that this package has made to hold a concern. Such an object is not a
 * record.
 */
export function isPrototype(object: object): boolean {
  return layersByLink.has(object) || (Object.hasOwn(object, "constructor") && !!classOfPrototype(object));
}
