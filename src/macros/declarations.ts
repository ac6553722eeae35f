import { checkClass } from "../compose/shipped.js";
import { type CacheHolder, classCache, isCurrent } from "../state/class-cache.js";
import { newTopic } from "../state/declarations.js";
import { observe } from "../state/revision.js";
import { generate } from "../support/code-generation.js";
import type { Class } from "../support/objects.js";
import { sameItems } from "../support/same-items.js";
import { checkSurplus } from "../support/surplus.js";

/**
 * A list for each class, as `declarations` makes it.
 *
 * @example
 * const columns: Declarations<string> = declarations<string>();
 */
export interface Declarations<Item> {
  /** Adds an item for this class and its subclasses. If a hook adds it, it leaves with that hook's concern. */
  add(this: void, klass: { readonly prototype: object }, item: Item): void;
  /** The items of a class, its ancestors' first. It is frozen, and the same array until one of those lists changes. */
  of(this: void, klass: { readonly prototype: object }): readonly Item[];
}

/**
 * Makes a place where a macro keeps what each class tells it. Subclasses inherit the items, also those that are added
 * to a parent later. `exclude`, and a call that fails, take back what a concern's hooks added.
 *
 * @example
 * const columns = declarations<string>();
 * class Page {}
 * class Post extends Page {}
 * columns.add(Post, "title");
 * columns.add(Page, "id");
 * console.log(columns.of(Post), columns.of(Page)); // => [ 'id', 'title' ] [ 'id' ]
 */
export function declarations<Item>(): Declarations<Item> {
  const topic = newTopic<Item>();
  const lists = classCache<readonly Item[]>("declarations", (klass, previous) => {
    const { prototype } = klass as Class;
    observe(prototype);
    const items = topic.of(prototype);
    return previous && sameItems(previous, items) ? previous : Object.freeze(items);
  });

  function refresh(klass: unknown): readonly Item[] {
    checkClass("declarations().of", klass);
    return lists.refresh(klass);
  }
  function of(klass: object): readonly Item[] {
    const entry = (klass as CacheHolder<readonly Item[]> | undefined)?.[lists.key];
    return isCurrent(entry, klass) ? entry.value : refresh(klass);
  }
  // With source of its own, each list's lookup sees one key, which V8 reads several times faster.
  const generated = generate<typeof of>(
    (refer) =>
      `klass=>{const entry=klass?.[${refer(lists.key)}];return ${refer(isCurrent)}(entry,klass)?entry.value:${refer(refresh)}(klass)}`,
  );

  return Object.freeze({
    add(klass: unknown, item: Item, ...surplus: unknown[]): void {
      checkClass("declarations().add", klass);
      checkSurplus("declarations().add", 2, surplus);
      topic.add(klass.prototype, item);
    },
    of: generated ?? of,
  });
}
