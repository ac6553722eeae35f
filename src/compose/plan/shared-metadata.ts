import type { Definition } from "../../concern/definition.js";
import { contentKey } from "../../support/content-key.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { isObject, type Key } from "../../support/objects.js";
import { isPlainObject } from "../../support/plain-data.js";
import { metadataOf, setMetadata } from "../../support/reflect-metadata.js";

/** A decorator that appends to a list adds its items again for each host, which tells the first host nothing new. */
function fingerprint(value: unknown): string {
  const isList = isObject(value) && Symbol.iterator in value;
  return contentKey(isList ? [...new Set(Array.from(value as unknown[], (item) => contentKey(item)))] : value);
}

/**
 * Decorators such as NestJS's keep a route or a list of roles on the method's function, and all hosts share the functions
 * of a plain object of methods. This gives a check to run after a hook. If the hook has changed what an earlier host put
 * there, the check puts it back and throws.
 */
export function watchMetadata({ name: concern, steps }: Definition, host: object): () => void {
  const before: [member: Key, method: object, key: unknown, copy: unknown, fingerprint: string][] = [];
  for (const step of steps) {
    for (const [member, { value: method }] of step.kind === "members" ? step.members : []) {
      for (const [key, value] of isObject(method) ? metadataOf(method) : []) {
        // Copied, since a decorator may push to the list that it finds.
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
