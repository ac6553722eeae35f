// A state machine. Each event gets a method, a test, and a macro by which a class adds guards.
import { Concern, mix } from "ts-concerns";
import { declarations, type MethodName } from "ts-concerns/macros";

const guards = declarations<{ attribute: string; event: string; method: string }>();

function asks(record: object, method: string): boolean {
  return Boolean(Reflect.apply(Reflect.get(record, method), record, []));
}

export const StateMachine = Concern.factory(
  <Name extends string, State extends string, Event extends string>(
    attribute: Name,
    transitions: readonly { event: Event; from: readonly State[]; to: State }[],
  ) => {
    const events = transitions.map(({ event }) => event);

    function transitionFor(record: Record<Name, State>, event: Event) {
      const found = transitions.find((each) => each.event === event && each.from.includes(record[attribute]));
      const own = guards
        .of(record.constructor)
        .filter((guard) => guard.attribute === attribute && guard.event === event);
      return found && own.every(({ method }) => asks(record, method)) ? found : undefined;
    }

    return Concern("StateMachine")
      .requires<Record<Name, State>>()
      .methodsFor(
        events,
        "can*",
        (event) =>
          function () {
            return transitionFor(this, event) !== undefined;
          },
      )
      .methodsFor(
        events,
        "*",
        (event) =>
          function () {
            const record: Record<Name, State> = this;
            const transition = transitionFor(record, event);
            if (!transition) throw new RangeError(`The ${attribute} does not allow ${event} now.`);
            record[attribute] = transition.to;
          },
      )
      .classMethodsFor(
        events,
        "guard*",
        (event) =>
          function <Host extends object>(this: { prototype: Host }, method: MethodName<Host>) {
            guards.add(this, { attribute, event, method });
          },
      );
  },
);

class Order extends mix(
  StateMachine("state", [
    { event: "pay", from: ["open"], to: "paid" },
    { event: "ship", from: ["paid"], to: "shipped" },
  ]),
) {
  static {
    this.guardShip("hasAddress");
  }
  state: "open" | "paid" | "shipped" = "open";
  address = "";
  hasAddress() {
    return this.address !== "";
  }
}

const order = new Order();
order.pay();
console.log(order.state, order.canPay(), order.canShip()); // => paid false false
order.address = "1 High Street";
order.ship();
console.log(order.state); // => shipped
