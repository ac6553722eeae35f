import { Concern } from "ts-concerns";
import { Callbacks, Dirty, Fields, Validations } from "ts-concerns/model";

export class Stock {
  static table = "stock";
  static all<Made>(this: { prototype: Made }): Made[] {
    return [this.prototype];
  }
  static plural() {
    return "items";
  }
  constructor(readonly id = 0) {}
  siblings(): this[] {
    return [this];
  }
  save() {
    return this;
  }
  get label() {
    return "stock";
  }
  protected record(event: string) {
    return event.length;
  }
}

export declare abstract class Positions {
  static gap: number;
  static top(): Promise<Positions | undefined>;
  static blanks(count: number): Positions[];
  position: number;
  get isFirst(): boolean;
  /** Moves it down. */
  move(): this;
  next(): this | undefined;
  reloaded(): Promise<this>;
  abstract list(): string;
  protected onMove(): number;
}

export const Positionable = Concern("Positionable")
  .dependsOn(Callbacks("save"), Validations)
  .requires<Stock, typeof Stock>()
  .body<Positions, typeof Positions>((Base) => {
    abstract class Positioned extends Base {
      static {
        this.before("save", (item) => item.#place(), { unless: "position" });
        this.after("save", "move");
      }
      static gap = 1;
      static async top() {
        return this.all().at(0);
      }
      static blanks(count: number) {
        return this.all().slice(0, count);
      }
      position = 0;
      get isFirst() {
        return this.position === 1;
      }
      move() {
        this.position += this.onMove();
        return this;
      }
      next() {
        return this.siblings().find((other) => other.position > this.position);
      }
      async reloaded() {
        return this;
      }
      abstract list(): string;
      protected onMove() {
        return this.record(this.list());
      }
      #place() {
        this.position = this.siblings().length;
      }
    }
    return Positioned;
  });

// With public members alone, nothing has to be declared, although the base has a protected one.
export const Stamped = Concern("Stamped")
  .requires<Stock, typeof Stock>()
  .body(
    (Base) =>
      class extends Base {
        static blank() {
          return new this();
        }
        stamps = 0;
        stamp() {
          this.stamps += this.record("stamp");
        }
      },
  );

export const Holding = Concern.factory(<Item>(first: Item) =>
  Concern("Holding").body(
    (Base) =>
      class extends Base {
        static empty() {
          return new this();
        }
        items = [first];
        hold(item: Item) {
          return this.items.push(item);
        }
      },
  ),
);

export const Archiving = Concern("Archiving")
  .dependsOn(Fields({ isArchived: { default: false } }), Dirty)
  .body(
    (Base) =>
      class extends Base {
        archive() {
          this.isArchived = true;
          return this.isChanged("isArchived");
        }
      },
  );

// Mixin functions as LoopBack publishes them. Their declarations repeat the members of the base.
export class App {
  add(_name: string): this {
    return this;
  }
  pick<Key extends keyof this>(key: Key): this[Key] {
    return this[key];
  }
}
export declare function withServices<Parent extends new (...args: any[]) => { [Key in keyof App]: App[Key] }>(
  Base: Parent,
): (new (...args: any[]) => { service(): number; add: (name: string) => App; pick: App["pick"] }) & Parent;
