import type { Definition } from "../../concern/definition.js";
import { contentKey } from "../../support/content-key.js";
import { describe, nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { isObject } from "../../support/objects.js";
import { isPlainData } from "../../support/plain-data.js";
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
  const before = steps
    .flatMap((step) => (step.kind === "members" ? step.members : []))
    .flatMap(([member, { value: method }]) =>
      (isObject(method) ? metadataOf(method) : []).map(([key, value]) => {
        // Copied, since a decorator may push to the list that it finds.
        const copy = isPlainData(value) ? Object.assign(Array.isArray(value) ? [] : {}, value) : value;
        return [member, method as object, key, copy, fingerprint(value)] as const;
      }),
    );
  return () => {
    const changed = before.filter(
      ([, method, key, , was]) => fingerprint(new Map(metadataOf(method)).get(key)) !== was,
    );
    if (changed.length === 0) return;
    for (const [, method, key, copy] of changed) setMetadata(method, key, copy);
    const [target, member] = [nameOf(host), changed[0]![0]];
    throw new ConcernError(
      "SHARED_METADATA",
      `${concern} replaced the metadata of ${describe(member)} on ${target}, which other hosts share. Write .instanceMethods(() => ({ … })).`,
      { concern, target, member },
    );
  };
}
