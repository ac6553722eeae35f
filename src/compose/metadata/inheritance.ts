import { type Class, isObject, ownValue, prototypeOf } from "../../support/objects.js";
import { metadataKey } from "../../support/reflect-metadata.js";
import { relink } from "../layers/relink.js";

/** Standard decorators chain a class's metadata to its parent's when it is defined. This follows a new parent. */
export function inheritMetadata(klass: Class): void {
  const key = metadataKey();
  const own = ownValue(klass, key);
  const inherited: unknown = Reflect.get(prototypeOf(klass)!, key);
  if (isObject(own) && isObject(inherited) && prototypeOf(own) !== inherited) relink(own, inherited);
}
