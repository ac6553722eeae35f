import type { Side } from "../../concern/definition.js";
import { editProperty } from "../../state/edits.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { type Class, type Key, prototypeOf } from "../../support/objects.js";
import type { Layer, Prepends } from "../plan/layer.js";
import { withMetadataOf, withoutMetadata } from "./displaced-metadata.js";
import { holderOf } from "./members.js";

// How `prepend` puts members in front of a class's own. Nothing can come before a class's prototype in lookup, so each
// prepended member is copied onto the class. The member that it replaces moves to a side object, `origin`, where
// `parent` and `super` find it.

/**
 * The getters that `inheritedMember` has made. Finding one in `origin` means that the class had no member of its own
 * under that key.
 */
const placeholders = new WeakSet<object>();

/**
 * An accessor that skips `holder`, and reads or writes whatever `holder` inherits. It goes into `origin` when a
 * prepended member replaces an inherited one.
 */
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

/** The class's own member that a prepended one has replaced, or `undefined` if the class only inherited that key. */
export function displacedMember(origin: object, key: Key): PropertyDescriptor | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(origin, key);
  return placeholders.has(Reflect.get(descriptor ?? {}, "get") as object) ? undefined : descriptor;
}

/**
 * Updates the copies on a class after a concern has been prepended or excluded. Each of that concern's keys gets the
 * member of the last prepended concern that has it, or else the class's own member back.
 */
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
        // Restore the class's own member, unless other code has replaced our copy in the meantime.
        const copy = Object.getOwnPropertyDescriptor(changedHolder, key)!;
        const isCopy = !own || (Object.is(withoutMetadata(own.value), copy.value) && own.get === copy.get);
        if (isCopy) editProperty(holder, key, displacedMember(displaced, key));
        editProperty(displaced, key);
      }
    }
  }
}
