// Delegation to an associated object. Each delegated method and getter keeps its own type.
import { Concern, mix } from "ts-concerns";

export const Delegate = Concern.factory(
  <
    Via extends string,
    Target extends Record<Method, Function>,
    Method extends string = never,
    Getter extends keyof Target = never,
  >(
    via: Via,
    _targetClass: { prototype: Target },
    { methods = [], getters = [] }: { methods?: readonly Method[]; getters?: readonly Getter[] },
  ) => {
    const targetOf = (record: Record<Via, Target>): Target => record[via];
    return Concern("Delegate")
      .requires<Record<Via, Target>>()
      .methodsFor<Pick<Target, Method>>(
        methods,
        "*",
        (name) =>
          function (...args): unknown {
            // The method runs on the target, whose private fields it may need.
            return Reflect.apply(targetOf(this)[name], targetOf(this), args);
          },
      )
      .accessors<Readonly<Pick<Target, Getter>>>(getters, (name) => ({
        get() {
          return targetOf(this)[name];
        },
      }));
  },
);

class Address {
  #floor = 2;
  city = "London";
  label(separator: string) {
    return `${this.city}${separator}floor ${this.#floor}`;
  }
  moveUp() {
    return ++this.#floor;
  }
}

class Customer extends mix(Delegate("address", Address, { methods: ["label", "moveUp"], getters: ["city"] })) {
  address = new Address();
}

const customer = new Customer();
console.log(customer.moveUp().toFixed(), customer.city.toUpperCase(), customer.label(", ")); // => 3 LONDON London, floor 3
