import { App, Archiving, Holding, Positionable, Stamped, Stock, withServices } from "library";
import { Concern, type InstanceOf, mix, Part } from "ts-concerns";
import { Callbacks } from "ts-concerns/model";
import { typeOf } from "./expect.js";

// Published bodies.
export class Shelved extends mix(Stock, Positionable, Stamped, Holding("a"), Archiving) {
  override list() {
    return "shelf";
  }
  override get isFirst() {
    return super.isFirst;
  }
  protected override onMove() {
    return super.onMove() + this.record("shelved");
  }
}
const shelved = new Shelved(1);
typeOf(shelved.move().save().next()).is<Shelved | undefined>();
typeOf(shelved.reloaded()).is<Promise<Shelved>>();
typeOf(shelved.items).is<string[]>();
typeOf(shelved.archive()).is<boolean>();
typeOf([Shelved.blank(), Shelved.empty(), ...Shelved.blanks(2)]).is<Shelved[]>();
typeOf(Shelved.top()).is<Promise<Shelved | undefined>>();
typeOf(Shelved.gap).is<number>();

declare function traced<Self>(method: (this: Self) => number, context: ClassMethodDecoratorContext<Self>): void;

// Declarations cannot show the members of these, so they are not exported.
export function fromSource(): void {
  const Ranked = Concern("Ranked")
    .dependsOn(Callbacks("save"), Archiving)
    .requires<Stock, typeof Stock>()
    .privateMethods({ step: () => 1 })
    .body(
      (Base) =>
        class extends Base {
          static {
            this.before("save", (item) => item.#check(), { if: "rank" });
          }
          static override plural() {
            return `ranked ${super.plural()}`;
          }
          static async best() {
            return this.all().at(0);
          }
          static same<Value>(value: Value) {
            return value;
          }
          rank = 0;
          private raises = 0;
          raise() {
            this.rank += this.step() + this.onRaise() + this.raises++;
            return this;
          }
          override save() {
            super.save();
            return this;
          }
          override get label() {
            return `${super.label} ${this.rank}`;
          }
          // The type of this result comes from `this`, and from a member that the body only inherits.
          archival() {
            return this.changes.isArchived;
          }
          @traced protected onRaise() {
            return this.record("raise");
          }
          #check() {
            return this.rank;
          }
        },
    );
  const Scoped = Concern("Scoped")
    .requires<Stock, typeof Stock>()
    .body(
      (Base) =>
        class extends Base {
          static blank() {
            return new this();
          }
          static fail(): never {
            throw new Error("no");
          }
        },
    );

  // Each side of a diamond returns another model that has the same concerns.
  const Owned = Ranked.body(
    (Base) =>
      class extends Base {
        owner(): Prize {
          return new Prize();
        }
      },
  );
  const Left = Concern("Left")
    .dependsOn(Owned)
    .body(
      (Base) =>
        class extends Base {
          left() {
            return this.owner();
          }
          protected override onRaise() {
            return super.onRaise() + 1;
          }
        },
    );
  const Right = Concern("Right")
    .dependsOn(Owned)
    .instanceMethods({
      right() {
        return this.raise().rank;
      },
    });
  class Announcing extends Part(Stock, Ranked).of<Prize>() {
    announce() {
      return this.onRaise() + this.whole.worth;
    }
  }
  class Prize extends mix(Stock, Left, Right, Scoped, Announcing) {
    worth = 1;
    override raise() {
      return super.raise();
    }
  }
  const prize = new Prize();
  typeOf([prize.raise().save(), prize.left(), Prize.blank()]).is<Prize[]>();
  typeOf(prize.archival()?.[1]).is<boolean | undefined>();
  typeOf(prize.right() + prize.announce()).is<number>();
  typeOf(Prize.best()).is<Promise<Prize | undefined>>();
  typeOf(Prize.same(prize.label)).is<string>();
  typeOf(Prize.fail).is<() => never>();
  typeOf(mix(Stock, Ranked, Scoped).blank().rank).is<number>();
  typeOf<keyof InstanceOf<typeof Stamped>>("stamp").is<"stamp" | "stamps">();
}

// Functions that exist.
class Rest extends App {
  port = 80;
}
function withLogs<Parent extends new (...args: any[]) => { [Key in keyof App]: App[Key] }>(Base: Parent) {
  return class extends Base {
    log() {}
  };
}
declare function withPlugins<Parent extends new (...args: any[]) => App>(
  Base: Parent,
  // What the compiler writes for `pick`, since it cannot name the class that `this` stands for.
): (new (...args: any[]) => { pick<Key extends keyof any>(key: Key): any }) & Parent;
const OnApp = Concern("OnApp").requires<App>();
class Server extends mix(Rest, OnApp.mixin(withLogs), OnApp.mixin(withServices)) {}
class Plugged extends mix(Rest, OnApp.mixin(withPlugins)) {}
typeOf(new Server().service() + new Server().port + new Plugged().port).is<number>();
new Server().log();

const Counting = Concern("Counting")
  .requires<Stock, typeof Stock>()
  .mixin(
    (Base) =>
      class extends Base {
        count() {
          return this.id;
        }
      },
  );
typeOf(new (mix(Stock, Counting))().count()).is<number>();

// A function may be a field's initializer where only its constraint says so.
Concern.factory(<Make extends () => unknown>(make: Make) => Concern("Made").fields({ made: make }));
