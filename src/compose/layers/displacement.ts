import type { Side } from "../../concern/definition.js";
import { editProperty } from "../../state/edits.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { type Class, type Key, prototypeOf } from "../../support/objects.js";
import type { Layer, Prepends } from "../plan/layer.js";
import { withMetadataOf, withoutMetadata } from "./displaced-metadata.js";
import { holderOf } from "./members.js";

// Nothing can go above a class's prototype without replacing it. So the topmost prepended member of
// each key is copied onto the class, and the member that it displaces moves to the `origin` link.

/** The getters that `inheritedMember` made. Each marks a key that the class itself never had. */
const placeholders = new WeakSet<object>();

/** Reads past the copy on `holder` to whatever it inherits, now or later. */
function inheritedMember(holder: object, key: Key): PropertyDescriptor {
  function get(this: object): unknown {
    return Reflect.get(prototypeOf(holder) ?? {}, key, this);
  }
  placeholders.add(get);
  return {
    configurable: true,
    get,
    set(this: object, value: unknown) {
      Reflect.set(prototypeOf(holder) ?? {}, key, value, this);
    },
  };
}

/** The member that the class itself defines under a key, wherever it is kept now. */
export function displacedMember(origin: object, key: Key): PropertyDescriptor | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(origin, key);
  return placeholders.has(Reflect.get(descriptor ?? {}, "get") as object) ? undefined : descriptor;
}

/** Brings the class up to date for every key of a layer that has just been prepended or excluded. */
export function refreshCopies(klass: Class, { layers, origin }: Prepends, changedLayer: Layer): void {
  for (const side of ["instance", "class"] satisfies Side[]) {
    const holder = holderOf(klass, side);
    const displaced = holderOf(origin, side);
    const holders = layers.map((layer) => holderOf(layer.links[0]!, side));
    const changedHolder = holderOf(changedLayer.links[0]!, side);

    for (const key of Reflect.ownKeys(changedHolder)) {
      if (key === "prototype") continue;
      const own = Object.getOwnPropertyDescriptor(holder, key);
      if (own && !own.configurable) {
        const subject = { concern: changedLayer.definition.name, target: nameOf(klass), member: key };
        throw new ConcernError(
          "FROZEN_TARGET",
          `${subject.concern} cannot replace ${describe(key)} of ${subject.target}, which is not configurable. Override it in a subclass made with mix.`,
          subject,
        );
      }
      const topmost = holders.findLast((each) => Object.hasOwn(each, key));
      if (topmost) {
        if (!Object.hasOwn(displaced, key)) editProperty(displaced, key, own ?? inheritedMember(holder, key));
        const copy = Object.getOwnPropertyDescriptor(topmost, key)!;
        editProperty(holder, key, withMetadataOf(displacedMember(displaced, key), copy));
      } else {
        // If someone has replaced the member since it was prepended, the replacement stays.
        const copy = Object.getOwnPropertyDescriptor(changedHolder, key)!;
        const isCopy = !own || (Object.is(withoutMetadata(own.value), copy.value) && own.get === copy.get);
        if (isCopy) editProperty(holder, key, displacedMember(displaced, key));
        editProperty(displaced, key);
      }
    }
  }
}
