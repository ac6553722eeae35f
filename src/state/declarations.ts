import { chainOf } from "../support/objects.js";
import { addItem } from "./edits.js";
import { changed } from "./revision.js";

/** What a macro has declared, kept for each class and inherited live. */
export interface Declarations<Item> {
  add(klass: object, item: Item): void;
  /** The declarations of this class alone. */
  own(klass: object): readonly Item[];
  /** The declarations of a class and its ancestors, ancestors first. */
  of(klass: object): Item[];
}

export function declarations<Item>(): Declarations<Item> {
  const own = new WeakMap<object, Item[]>();
  return {
    add(klass, item) {
      if (!own.has(klass)) own.set(klass, []);
      changed(klass);
      addItem(own.get(klass)!, item);
    },
    own: (klass) => own.get(klass) ?? [],
    of: (klass) =>
      chainOf(klass)
        .toReversed()
        .flatMap((link) => own.get(link) ?? []),
  };
}
