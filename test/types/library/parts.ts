import { Concern } from "ts-concerns";
import { Callbacks, Validations } from "ts-concerns/model";
import type { Order } from "./order.js";
import type { Row } from "./overriding.js";

export const describeOrder = (order: Order) => order.customer;

export const Billable = Concern("Billable")
  .dependsOn(Callbacks("save"), Validations)
  .partOf<Order>()
  .fields({ cents: 0, replacement: (): Order | null => null })
  .privateMethods({
    get isFree() {
      return this.total === 0;
    },
    charge() {
      return this.isFree ? 0 : this.postage();
    },
  })
  .included((host) => host.before("save", "charge", { unless: "isFree", if: "customer" }))
  .included((host) => host.validate((order) => order.errors.add("base", order.customer), { if: "isShipped" }))
  .instanceMethods({
    get total() {
      return this.cents + this.postage();
    },
    bill() {
      return `${describeOrder(this)} ${this.charge()}`;
    },
  });

// The same steps in another order.
export const Shippable = Concern("Shippable")
  .fields({ isShipped: false })
  .partOf<Order>()
  .instanceMethods({
    postage() {
      return this.isShipped ? this.customer.length : 0;
    },
    ship() {
      return this.update({ isShipped: true }) && this.bill();
    },
  })
  .requires<Pick<Row, "save">, typeof Row>()
  .overrides((parent) => ({
    save() {
      return this.total > 0 && parent.save.call(this);
    },
  }))
  .dependsOn(Callbacks("ship"))
  .classMethods({
    shipped() {
      return this.all().filter((order) => order.isShipped);
    },
    unshipped() {
      return this.all().filter((order) => !this.shipped().includes(order));
    },
  })
  .classMethods({
    first(this: typeof Order) {
      return this.shipped()[0];
    },
  });

export const Refundable = Concern("Refundable")
  .dependsOn(Billable)
  .partOf<Order>()
  .overrides((parent) => ({
    get total() {
      return this.replacement ? 0 : Reflect.get(parent, "total", this);
    },
  }))
  .instanceMethods((parent) => ({
    bill() {
      return this.isShipped ? parent.bill.call(this) : "";
    },
    refund(this: Order) {
      return this.reset();
    },
  }));
