import { chainOf } from "../support/objects.js";
import { weakReference } from "../support/weak-cache.js";
import { addItem } from "./edits.js";
import { changed } from "./revision.js";
import { onRollback } from "./transaction.js";

/** The layers whose hooks are running, outermost first. The last is the author of what gets declared meanwhile. */
export const authors: object[] = [];

export interface Declared<Item> {
  readonly item: Item;
  readonly signature: Signature | undefined;
}

/**
 * One kind of thing that classes declare, such as validation rules. Each prototype has its own list, and inherits those
 * of its ancestors.
 */
export interface Topic<Item> {
  /**
   * Adds an item to a prototype's list. The item is removed again when `author` is excluded. By default, the author is
   * the layer whose hook is running, if there is one.
   */
  add(prototype: object, item: Item, author?: object | null): void;
  /** The items of one prototype alone. */
  own(prototype: object): Item[];
  /** The items of a prototype and all that it inherits from, ancestors first. */
  of(prototype: object | null): Item[];
  /**
   * The same items as `of`, as one list for each prototype. A list is only ever appended to or replaced, so a cache is
   * still right while each list is the same array with the same length. A rollback can shorten a list, but it also
   * expires every cache.
   */
  listsOf(prototype: object | null): (readonly Declared<Item>[])[];
}

type Lists = WeakMap<object, Declared<unknown>[]>;

/**
 * Stands for one author. Each of the author's items refers to it, and it lists the prototypes that have such items. It
 * keeps neither the author nor those classes from being collected.
 */
type Signature = { readonly lists: Lists; readonly prototype: { deref(): object | undefined } }[];

const signatures = new WeakMap<object, Signature>();

function sign(author: object, lists: Lists, prototype: object): Signature {
  const signature = signatures.get(author) ?? [];
  const last = signature.at(-1);
  if (last?.lists !== lists || last.prototype.deref() !== prototype) {
    signature.push({ lists, prototype: weakReference(prototype) });
  }
  signatures.set(author, signature);
  return signature;
}

export function newTopic<Item>(): Topic<Item> {
  const lists = new WeakMap<object, Declared<Item>[]>();
  const listsOf = (prototype: object | null): Declared<Item>[][] =>
    chainOf(prototype)
      .map((link) => lists.get(link))
      .filter((list) => list !== undefined)
      .reverse();
  return {
    add(prototype, item, author = authors.at(-1)) {
      if (!lists.has(prototype)) lists.set(prototype, []);
      changed(prototype);
      addItem(lists.get(prototype)!, { item, signature: author ? sign(author, lists, prototype) : undefined });
    },
    own: (prototype) => lists.get(prototype)?.map(({ item }) => item) ?? [],
    of: (prototype) => listsOf(prototype).flatMap((list) => list.map(({ item }) => item)),
    listsOf,
  };
}

export function hasDeclared(author: object): boolean {
  return signatures.has(author);
}

/** Removes every item that an author has declared, on any class. */
export function withdraw(author: object): void {
  const signature = signatures.get(author);
  for (const { lists, prototype: reference } of signature ?? []) {
    const prototype = reference.deref();
    if (!prototype) continue;
    const list = lists.get(prototype)!;
    changed(prototype);
    onRollback(() => lists.set(prototype, list));
    lists.set(
      prototype,
      list.filter((declared) => declared.signature !== signature),
    );
  }
}
