// A class method named after its host. `include` hands the hook the real class, and so its name.
import { Concern, include } from "ts-concerns";

// `this` is the class that was called, so a subclass gets instances of its own.
function find(this: new (id: number) => object, id: number) {
  return new this(id);
}

const Findable = Concern("Findable")
  .requires<{ id: number }>()
  .included((host) => Object.defineProperty(host, `find${host.name}`, { value: find }));

class Invoice {
  static {
    include(this, Findable);
  }
  // The compiler does not know a class's name as a type, so the host declares what it will get.
  declare static findInvoice: (id: number) => Invoice;

  constructor(readonly id: number) {}
}

console.log(Invoice.findInvoice(7)); // => Invoice { id: 7 }
