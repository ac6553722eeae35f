import type { Definition } from "../../concern/definition.js";
import { contentKey } from "../../support/content-key.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { isObject, type Key } from "../../support/objects.js";
import { isPlainObject } from "../../support/plain-data.js";
import { metadataOf, setMetadata } from "../../support/reflect-metadata.js";

/**
 * A text by which to compare a metadata value before and after a hook. Repeated items of a list are ignored, because a
 * decorator that appends the same item for each host does no harm.
 */
function fingerprint(value: unknown): string {
  const isList = isObject(value) && Symbol.iterator in value;
  return contentKey(isList ? [...new Set(Array.from(value as unknown[], (item) => contentKey(item)))] : value);
}

/**
 * Returns a check to run after a hook, which throws if the hook has overwritten another host's method metadata.
 *
 * Decorators such as NestJS's keep a route or a list of roles on the method's function, and all hosts share the
 * functions of `.instanceMethods({ … })`. So decorating such a method for one host would change it for the others. The
 * check puts the old metadata back before it throws.
 */
export function watchMetadata({ name: concern, steps }: Definition, host: object): () => void {
  const before: [member: Key, method: object, key: unknown, copy: unknown, fingerprint: string][] = [];
  for (const step of steps) {
    for (const [member, { value: method }] of step.kind === "members" ? step.members : []) {
      for (const [key, value] of isObject(method) ? metadataOf(method) : []) {
        // The value is copied, since a decorator may push to the very list that it finds.
        before.push([
          member,
          method,
          key,
          Array.isArray(value) ? [...value] : isPlainObject(value) ? { ...value } : value,
          fingerprint(value),
        ]);
      }
    }
  }
  return () => {
    let member: Key | undefined;
    for (const [name, method, key, copy, was] of before) {
      if (fingerprint(new Map(metadataOf(method)).get(key)) === was) continue;
      setMetadata(method, key, copy);
      member = name;
    }
    if (member === undefined) return;
    const target = nameOf(host);
    throw new ConcernError(
      "SHARED_METADATA",
      `${concern} replaced the metadata of ${describe(member)} on ${target}, which other hosts share. Write .instanceMethods(() => ({ … })).`,
      { concern, target, member },
    );
  };
}
