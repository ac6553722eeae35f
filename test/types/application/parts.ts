import {
  Billable,
  Coloured,
  Headed,
  Noting,
  Openable,
  Order,
  Positioned,
  Published,
  Quiet,
  Recent,
  Redacted,
  Row,
  Sized,
  Stored,
  Titled,
} from "library";
import { Concern, extend, include, type InstanceOf, mix } from "ts-concerns";
import { Attributes } from "ts-concerns/model";
import { typeOf } from "./expect.js";

const order = new Order();
typeOf(order.total).is<number>();
typeOf(order.bill()).is<string>();
typeOf(order.refund()).is<number>();
typeOf(order.replacement).is<Order | null>();
typeOf(Order.unshipped()).is<Order[]>();
typeOf(Order.first()).is<Order>();
typeOf<Extract<keyof Order | keyof InstanceOf<typeof Billable>, "charge" | "isFree">[]>([]).is<never[]>();

// A subclass is a host too, and can take parts of its own, in place or not.
const Gift = Concern("Gift")
  .partOf<GiftOrder>()
  .instanceMethods({
    wrap() {
      return this.paper + this.total;
    },
  });
export class GiftOrder extends mix(Order, Gift) {
  paper = "";
  override bill() {
    return super.bill() + this.wrap();
  }
}
const Rushed = Concern("Rushed")
  .partOf<Order>()
  .instanceMethods({
    rush() {
      return this.ship();
    },
  });
typeOf(new (include(Order, Rushed))().rush()).is<string | false>();
typeOf(extend(order, Rushed).rush()).is<string | false>();

const Dated = Concern("Dated")
  .partOf<Letter>()
  .instanceMethods({
    get dateline() {
      return this.town;
    },
  });
export interface Letter extends InstanceOf<typeof Dated> {}
export class Letter {
  static {
    include(this, Dated);
  }
  town = "";
}
typeOf(new Letter().dateline).is<string>();

// An annotation may leave the private methods out.
export const Hushed: Concern<{ save(): boolean }> = Quiet.fields({ volume: 0 }).instanceMethods({
  save: () => true,
  get label() {
    return "";
  },
});

// A getter beside a method that uses `this`.
export class Door extends mix(Openable) {}
typeOf(new Door().isOpen).is<boolean>();
typeOf(new Door().isShut).is<boolean>();
typeOf(Door.hasDoors).is<boolean>();

export class Page extends mix(Row, Quiet, Titled("title"), Positioned, Redacted, Headed) {
  title = "";
  heading() {
    return this.title;
  }
}
typeOf(new Page().moveTo(1)).is<boolean>();
typeOf(new Page().toJSON()).is<{ name: string }>();

// An override of a method that returns the record keeps the host's type.
export class Noted extends mix(Stored, Noting) {
  text = "";
}
typeOf(new Noted().store()).is<Promise<Noted>>();

// Each adds to what its parent gives.
export class Feed extends mix(Row, Published, Recent, Sized, Coloured) {
  override summary() {
    return { ...super.summary(), isPublished: false };
  }
}
typeOf(Feed.query().published()).is<number>();
typeOf(Feed.query().recent()).is<string>();
export const Styled = Concern("Styled").dependsOn(Sized, Coloured);

// A protected member may be overridden with its own type, and a generic method by one that takes as much.
export class Resettable extends mix(Row, Concern("Resets").instanceMethods({ reset: (): number => 1 })) {}
export class Lenient extends mix(
  Attributes({ title: { default: "" } }),
  Concern("Lenient").instanceMethods({ assign(_values: object) {} }),
) {}

// A host named by `requires`.
const Stamping = Concern("Stamping")
  .requires<Envelope>()
  .instanceMethods({
    stamp(): number {
      return this.grams;
    },
  });
export class Envelope {
  grams = 0;
}
typeOf(new (mix(Envelope, Stamping))().stamp()).is<number>();
