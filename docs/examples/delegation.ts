// Delegation to an associated object. Each delegated member keeps its own type.
import { Concern, mix } from "ts-concerns";

class Address {
  city = "London";
  floor = 2;
  label() {
    return `${this.city}, floor ${this.floor}`;
  }
}

const FromAddress = Concern.factory(<Key extends "city" | "floor">(...keys: Key[]) =>
  Concern("FromAddress")
    .requires<{ address: Address }>()
    .accessors<Pick<Address, Key>>(keys, (key) => ({
      get() {
        return this.address[key];
      },
      set(value) {
        this.address[key] = value;
      },
    })),
);

class Customer extends mix(FromAddress("city", "floor")) {
  address = new Address();
}

const customer = new Customer();
customer.floor += 1;
console.log(customer.city.toUpperCase(), customer.address.label()); // => LONDON London, floor 3
