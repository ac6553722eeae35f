// Caching with `prepend`: the concern goes in front of the class's own method.
import { Concern, exclude, prepend } from "ts-concerns";

class Rates {
  lookups = 0;

  rate(currency: string): number {
    this.lookups++;
    return currency === "EUR" ? 1.1 : 1;
  }
}

const Cached = Concern("Cached")
  .requires<Pick<Rates, "rate">>()
  .fields({ cache: () => new Map<string, number>() })
  .instanceMethods((parent) => ({
    rate(currency: string): number {
      const rate = this.cache.get(currency) ?? parent.rate.call(this, currency);
      this.cache.set(currency, rate);
      return rate;
    },
  }));

prepend(Rates, Cached);
const rates = new Rates();
console.log(rates.rate("EUR"), rates.rate("EUR"), rates.lookups); // => 1.1 1.1 1

exclude(Rates, Cached);
console.log(rates.rate("EUR"), rates.lookups); // => 1.1 2
