import { Concern, Configurable, include, mix } from "ts-concerns";

export abstract class Model {
  static table = "models";
  protected secret = "hidden";
  constructor(readonly id: number) {}
  abstract kind(): string;
  save(): boolean {
    return true;
  }
}

export class Box<Content> {
  constructor(public content: Content) {}
}

export const Greetable = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Greetable")
    .requires<Record<Key, string>>()
    .instanceMethods({
      salutation() {
        return "Hello";
      },
      greeting() {
        return `${this.salutation()}, ${this[key]}!`;
      },
    }),
);

export const Timestamped = Concern("Timestamped")
  .fields({ touches: 0, archived: false, state: "new" as "new" | "old", updatedAt: () => new Date() })
  .instanceMethods({
    touch() {
      this.touches++;
    },
  })
  .classMethods({
    clockName() {
      return "utc";
    },
  });

export const Publishable = Concern("Publishable")
  .dependsOn(Timestamped, Configurable({ feed: { size: 20, tags: ["news"] } }))
  .fields({ publishedAt: null as Date | null, reviewers: (): string[] => [], firstTouch: (self) => self.touches })
  .instanceMethods({
    publish() {
      this.touch();
      return this.constructor.config.feed.size;
    },
  })
  .classMethods({
    feedName() {
      return `${this.name} ${this.clockName()}`;
    },
  })
  .included((host) => host.configure({ feed: { size: 10 } }));

export const Featured = Concern("Featured")
  .dependsOn(Publishable)
  .instanceMethods((parent) => ({
    touch() {
      parent.touch.call(this);
    },
    feature() {
      return this.publish() + this.updatedAt.getTime();
    },
  }))
  .classMethods((parent) => ({
    clockName() {
      return parent.clockName.call(this).toUpperCase();
    },
  }))
  .included((host) => host.clockName())
  .inherited((klass) => new klass().touch());

export interface Label {
  get label(): string;
}
export const Labelled = Concern("Labelled").instanceMethods<Label>({
  get label() {
    return "label";
  },
});

export interface Fluent {
  tag(name: string): this;
  clear(): this;
}
export const Taggable = Concern("Taggable")
  .fields({ tags: (): string[] => [] })
  .instanceMethods<Fluent>({
    tag(name) {
      this.tags.push(name);
      return this;
    },
    clear() {
      this.tags = [];
      return this;
    },
  });

export const Buildable = Concern("Buildable").classMethods({
  build<Args extends unknown[], Made>(this: new (...args: Args) => Made, ...args: Args): Made {
    return new this(...args);
  },
});

export const Ticking = Concern("Ticking").mixin<{ tick(): number }>(
  (Base) =>
    class extends Base {
      #ticks = 0;
      tick() {
        return ++this.#ticks;
      }
    },
);

export const Shouting = Concern("Shouting")
  .requires<{ nick: string }>()
  .mixin(
    (Base) =>
      class extends Base {
        static volume = 11;
        shout() {
          return this.nick.toUpperCase();
        }
      },
  );

export const Audited = Concern("Audited")
  .requires<{ save(): boolean }, { table: string }>()
  .instanceMethods((parent) => ({
    save() {
      return parent.save.call(this) && this.constructor.table !== "";
    },
  }));

export interface Rule {
  column: string;
  weights: number[];
}
export const Searchable = Concern("Searchable")
  .classAttributes({
    columns: ["id"],
    rules: [] as Rule[],
    limit: 10,
    since: new Date(),
    format: (text: string) => text,
  })
  .classFields({ hits: 0, cache: (klass) => new Map([[klass.name, klass.limit]]) });

export const Collection = Concern.factory(<Item>() =>
  Concern("Collection")
    .fields({ items: (): Item[] => [] })
    .instanceMethods({
      add(item: Item) {
        this.items.push(item);
      },
      first(): Item | undefined {
        return this.items[0];
      },
    }),
);

// Factories that stay generic inside their steps, where a helper type could leak into the declarations.
export const Defaulted = Concern.factory(<Value>(fallback: Value) =>
  Concern("Defaulted").dependsOn(Timestamped).classAttributes({ fallback }),
);
export const Loud = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Loud")
    .dependsOn(Timestamped, Greetable(key))
    .instanceMethods((parent) => ({
      greeting() {
        return parent.greeting.call(this).toUpperCase();
      },
    })),
);
export const Flags = Concern.factory(<Key extends string>(...keys: Key[]) =>
  Concern("Flags")
    .fields({ flags: () => new Set<string>() })
    .accessors<Readonly<Record<Key, boolean>>>(keys, (key) => ({
      get() {
        return this.flags.has(key);
      },
    })),
);
export const Paged = Concern.factory((size = 20) => Concern("Paged").fields({ size }));

export class Article extends mix(Model, Featured, Searchable) {
  kind() {
    return "article";
  }
}

export const Keyed = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Keyed")
    .fields({ key, kind: () => "keyed" })
    .instanceMethods({
      upperKey() {
        return this.key.toUpperCase();
      },
    }),
);

export const Flagged = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Flagged")
    .dependsOn(Flags(key))
    .included((host) => include(host, Timestamped)),
);
