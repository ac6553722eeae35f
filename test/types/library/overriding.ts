import { Concern } from "ts-concerns";
import { Attributes } from "ts-concerns/model";

export interface Query {
  where(column: string): Query;
}

export class Row {
  declare static query: () => Query;
  static get properties(): Record<string, { type?: unknown }> {
    return {};
  }
  static all<Made>(this: new () => Made): Made[] {
    return [new this()];
  }
  id = 0;
  get label() {
    return "row";
  }
  save(_options?: { quietly: boolean }) {
    return true;
  }
  update(values: Partial<this>) {
    return Object.assign(this, values).save();
  }
  summary() {
    return { id: this.id };
  }
  protected reset() {
    return 0;
  }
}

export const Openable = Concern("Openable")
  .fields({ open: false })
  .instanceMethods({
    get isOpen() {
      return this.open;
    },
    shut() {
      this.open = false;
    },
  })
  .instanceMethods(() => ({
    get isShut() {
      return !this.isOpen;
    },
    toggle() {
      this.open = this.isShut;
    },
  }))
  .classAttributes({ doors: 1 })
  .classMethods({
    get hasDoors() {
      return this.doors > 0;
    },
    addDoor() {
      this.doors++;
    },
  });

export const Quiet = Concern("Quiet")
  .requires<Pick<Row, "save" | "label">>()
  .privateMethods({
    get isQuiet() {
      return this.label === "";
    },
    hush() {
      return this.isQuiet;
    },
  })
  .overrides((parent) => ({
    save(options) {
      return parent.save.call(this, { quietly: options?.quietly ?? this.hush() });
    },
    get label() {
      return String(this.isQuiet);
    },
  }));

export const Titled = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Titled")
    .requires<Record<Key, string> & Pick<Row, "save">>()
    .overrides((parent) => ({
      save() {
        return this[key] !== "" && parent.save.call(this);
      },
    })),
);

export const Redacted = Concern("Redacted")
  .dependsOn(Attributes({ name: { default: "" }, password: { default: "" } }))
  .overrides(() => ({
    toJSON() {
      return { name: this.name };
    },
  }));

export const Positioned = Concern("Positioned")
  .requires<Row>()
  .fields({ position: 0 })
  .instanceMethods({
    moveTo(position: number) {
      return this.update({ position });
    },
  });

export const Published = Concern("Published")
  .requires<Pick<Row, "summary">, Pick<typeof Row, "query">>()
  .classMethods((parent) => ({
    query() {
      return { ...parent.query.call(this), published: () => 1 };
    },
  }))
  .overrides((parent) => ({
    summary() {
      return { ...parent.summary.call(this), isPublished: true };
    },
  }));

export const Recent = Concern("Recent")
  .requires<Pick<Row, "summary">, Pick<typeof Row, "query">>()
  .classMethods((parent) => ({
    query() {
      return { ...parent.query.call(this), recent: () => "" };
    },
  }))
  .instanceMethods((parent) => ({
    summary() {
      return { ...parent.summary.call(this), age: 0 };
    },
  }));

export const Sized = Concern("Sized").classMethods({
  get properties() {
    return { size: { type: Number } };
  },
});
export const Coloured = Concern("Coloured").classMethods({
  get properties() {
    return { colour: { type: String } };
  },
});

// Declarations forget that a layer's member is abstract, so a requirement says it.
export const Headed = Concern("Headed")
  .requires<{ heading(): string }>()
  .mixin(
    (Base) =>
      class extends Base {
        shout() {
          return this.heading().toUpperCase();
        }
      },
  );

export class Stored {
  async store(_note?: string) {
    return this;
  }
}
export const Noting = Concern("Noting")
  .requires<Stored>()
  .overrides((parent) => ({
    async store(note) {
      await parent.store.call(this, note ?? "none");
      return this;
    },
  }));

// Wherever a base's `this` type comes back, its `constructor` has the concern's statics.
declare class Linked {
  next: this | undefined;
  children: this[];
  save(): this;
  store(): Promise<this>;
  visit(visitor: (record: this) => void): void;
  update(values: Partial<this>): this;
}
export const Limited = Concern("Limited")
  .requires<Linked>()
  .fields({ position: 0 })
  .classAttributes({ limit: 1 })
  .instanceMethods({
    async limits(): Promise<(number | undefined)[]> {
      this.visit((record) => record.constructor.limit);
      this.next = this.save();
      this.update({ position: 1 }).update({ position: 2 });
      // @ts-expect-error -- a position is a number
      this.update({ position: "first" });
      return [
        this.save().constructor.limit,
        this.save.call(this).constructor.limit,
        (await this.store()).constructor.limit,
        ...this.children.map((child) => child.constructor.limit),
      ];
    },
  });
