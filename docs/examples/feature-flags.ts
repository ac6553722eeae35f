// Feature flags split over several concerns. They merge into one typed config.
import { Concern, Configurable, mix } from "ts-concerns";

const Search = Concern("Search")
  .dependsOn(Configurable({ flags: { fuzzySearch: false } }))
  .instanceMethods({
    searchMode() {
      return this.constructor.config.flags.fuzzySearch ? "fuzzy" : "exact";
    },
  });

const Checkout = Concern("Checkout").dependsOn(Configurable({ flags: { oneClick: false, vouchers: true } }));

class Shop extends mix(Search, Checkout) {}

class BetaShop extends Shop {
  static {
    this.configure({ flags: { fuzzySearch: true, oneClick: true } });
  }
}

console.log(new Shop().searchMode(), new BetaShop().searchMode()); // => exact fuzzy
console.log(BetaShop.config.flags); // => { fuzzySearch: true, oneClick: true, vouchers: true }
