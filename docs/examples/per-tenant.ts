// A per-tenant concern, picked by class name for every subclass.
import { type AnyConcern, Concern, include, mix } from "ts-concerns";

const Priced = Concern("Priced").requires<{ total(): number }>();

const AcmeInvoice = Concern("AcmeInvoice")
  .dependsOn(Priced)
  .instanceMethods((parent) => ({
    total() {
      return parent.total.call(this) * 0.9;
    },
  }));

const Tenanted = Concern.factory((overrides: Partial<Record<string, AnyConcern>>) =>
  Concern("Tenanted").inherited((klass) => {
    const override = overrides[klass.name];
    if (override) include(klass, override);
  }),
);

class Bill extends mix(Tenanted({ Invoice: AcmeInvoice })) {
  total() {
    return 100;
  }
}
class Invoice extends Bill {}
class Quote extends Bill {}

console.log(new Invoice().total(), new Quote().total()); // => 90 100
