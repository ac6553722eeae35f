// One helper on both the class and its instances.
import { Concern, mix } from "ts-concerns";

const money = {
  formatCents(cents: number) {
    return `$${(cents / 100).toFixed(2)}`;
  },
};

const Money = Concern("Money").instanceMethods(money).classMethods(money);

class Product extends mix(Money) {}

console.log(Product.formatCents(1999), new Product().formatCents(5)); // => $19.99 $0.05
