import { Concern } from "ts-concerns";
import { Eventful } from "./eventful.js";

export declare class Caching<Item> {
  readonly events: { hit: string };
  cached(key: string, load: () => Promise<Item>): Promise<Item>;
  protected isCacheable(item: Item): boolean;
}

export const Cached = Concern.factory(<Item>() => Concern("Cached")
  .dependsOn(Eventful)
  .body<Caching<Item>>((Base) => class extends Base {
    declare readonly events: { hit: string };
    readonly #items = new Map<string, Item>();

    async cached(key: string, load: () => Promise<Item>) {
      if (this.#items.has(key)) this.emit("hit", key);
      const item = this.#items.get(key) ?? (await load());
      if (this.isCacheable(item)) this.#items.set(key, item);
      return item;
    }

    protected isCacheable(item: Item) { return item !== null; }
  }));
