import { internalKey } from "./internal-keys.js";

type Holder<Item> = Partial<Record<symbol, () => Item[]>>;

/**
 * Lets the concerns of one factory add up on a class. Each overrides one hidden method and calls
 * `parent`, so the list follows the lookup chain through every `include`, `prepend` and `exclude`.
 */
export interface Contributions<Item> {
  /** The methods with which a concern contributes `item`. */
  add(item: Item): (parent: object) => {};
  /** The items on a class or instance, lowest concern first. */
  of(holder: object): Item[];
}

export function contributions<Item>(purpose: string): Contributions<Item> {
  const key = internalKey(purpose);
  const of = (holder: object): Item[] => (holder as Holder<Item>)[key]?.() ?? [];
  return { of, add: (item) => (parent) => ({ [key]: () => [...of(parent), item] }) };
}
