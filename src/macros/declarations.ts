import { checkClass } from "../compose/shipped.js";
import { type CacheHolder, classCache, isCurrent } from "../state/class-cache.js";
import { newTopic } from "../state/declarations.js";
import { observe } from "../state/revision.js";
import { checkSurplus } from "../support/arguments.js";
import { sameItems } from "../support/objects.js";

/**
 * What `declarations` returns: the functions that add to and read one list for each class.
 *
 * @example
 * const columns: Declarations<string> = declarations<string>();
 */
export interface Declarations<Item> {
  /**
   * Adds an item for this class and its subclasses. An item that a concern's hook added is removed when that concern is
   * excluded.
   */
  add(this: void, klass: { readonly prototype: unknown }, item: Item): void;
  /**
   * The items of a class, those of its ancestors first. The array is frozen, and is the same array until the list
   * changes.
   */
  of(this: void, klass: { readonly prototype: unknown }): readonly Item[];
}

/** The cached results of `of` for one class. Each call of `declarations()` has its own index in this array. */
type Lists = (readonly unknown[] | undefined)[];

// One cache serves every `declarations()`, because V8 reads a property several times faster when the key is always the
// same.
const currentLists = /* @__PURE__ */ classCache<Lists>("declarations", () => []);
let topicCount = 0;

/**
 * Makes a list for each class, in which your macro can keep its arguments. Subclasses inherit the items, including any
 * that are added to a parent later. Items that a concern's hook added are removed if the concern is excluded, or fails
 * to apply.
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
  const index = topicCount++;
  const lastLists = new WeakMap<object, readonly Item[]>();

  function workOut(klass: unknown): readonly Item[] {
    checkClass("declarations().of", klass);
    const { prototype } = klass;
    observe(prototype);
    const [last, items] = [lastLists.get(prototype), topic.of(prototype)];
    const list = last && sameItems(last, items) ? last : Object.freeze(items);
    lastLists.set(prototype, list);
    return (currentLists.refresh(klass)[index] = list);
  }

  return Object.freeze({
    add(klass: unknown, item: Item, ...surplus: unknown[]): void {
      checkClass("declarations().add", klass);
      checkSurplus("declarations().add", 2, surplus);
      topic.add(klass.prototype, item);
    },
    of(klass: object): readonly Item[] {
      const entry = (klass as CacheHolder<Lists> | undefined)?.[currentLists.key];
      return ((isCurrent(entry, klass) && entry.value[index]) as readonly Item[] | false | undefined) || workOut(klass);
    },
  });
}
