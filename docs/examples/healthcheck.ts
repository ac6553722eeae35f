// A macro whose value is kept for each class. The nearest class's last call wins.
import { Concern, mix } from "ts-concerns";
import { declarations } from "ts-concerns/macros";

const paths = declarations<string>();

export const Healthcheck = Concern("Healthcheck")
  .classMethods({
    healthcheck(path: string) {
      paths.add(this, path);
    },
  })
  .instanceMethods({
    probe() {
      return `GET ${paths.of(this.constructor).at(-1) ?? "/health"}`;
    },
  });

class Service extends mix(Healthcheck) {}

class Billing extends Service {
  static {
    this.healthcheck("/billing/ping");
  }
}

class Search extends Service {}

console.log(new Billing().probe()); // => GET /billing/ping
console.log(new Search().probe()); // => GET /health
