// A macro whose value is kept for each class.
import { Concern, mix } from "ts-concerns";

const Healthcheck = Concern("Healthcheck")
  .classAttributes({ healthPath: "/health" })
  .classMethods({
    healthcheck(path: string) {
      this.healthPath = path;
    },
  })
  .instanceMethods({
    probe() {
      return `GET ${this.constructor.healthPath}`;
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
