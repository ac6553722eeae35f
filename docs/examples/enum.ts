// An enum, as in Rails: a typed field, the list of its values, and a test for each.
import { Concern, mix } from "ts-concerns";

const Status = Concern.factory(<Value extends string>(...statuses: [Value, ...Value[]]) =>
  Concern("Status")
    .fields({ status: () => statuses[0] })
    .classAttributes({ statuses })
    .accessors<Readonly<Record<Value, boolean>>>(statuses, (status) => ({
      get() {
        return this.status === status;
      },
    })),
);

class Order extends mix(Status("open", "paid", "shipped")) {}

const order = new Order();
console.log(order.status, order.open, order.paid); // => open true false
order.status = "paid"; // Any other string is a compile error.
console.log(order.paid, Order.statuses); // => true [ 'open', 'paid', 'shipped' ]
