// A concern that checks its host's methods when it is included, for hosts that no compiler has seen.
import { Concern, hasConcern, include } from "ts-concerns";

const Implements = Concern.factory((...methods: string[]) =>
  Concern("Implements").included((host) => {
    const missing = methods.filter((name) => typeof Reflect.get(host.prototype, name) !== "function");
    if (missing.length > 0) throw new TypeError(`${host.name} must define ${missing.join(" and ")}`);
  }),
);

const Plugin = Concern("Plugin").dependsOn(Implements("start", "stop"));

class Logger {
  start() {}
}

try {
  include(Logger, Plugin);
} catch (error) {
  console.log(String(error)); // => TypeError: Logger must define stop
}
console.log(hasConcern(Logger, Implements)); // => false
