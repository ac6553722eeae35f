// Timing construction. A mixin layer has a real constructor, which wraps everything beneath it.
import { Concern, mix } from "ts-concerns";

const Timed = Concern.factory((now: () => number) =>
  Concern("Timed").body(
    (Base) =>
      class extends Base {
        readonly builtIn: number;

        constructor(...args: unknown[]) {
          const start = now();
          super(...args);
          this.builtIn = now() - start;
        }
      },
  ),
);

// A clock that moves only when told to. Use `() => performance.now()` for a real one.
let time = 0;

class Report {
  constructor(pages: number) {
    time += pages * 5;
  }
}

const TimedReport = mix(
  Report,
  Timed(() => time),
);

console.log(new TimedReport(3).builtIn); // => 15
