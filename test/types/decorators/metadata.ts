import { Concern, include } from "ts-concerns";

// The compiler leaves metadata out where the runtime has no such symbol.
Object.assign(Symbol, Symbol.metadata ? {} : { metadata: Symbol("Symbol.metadata") });

function note(_method: unknown, { name, metadata }: ClassMethodDecoratorContext) {
  metadata[name] = true;
}

const Layer = Concern("Layer").mixin(
  (Base) =>
    class extends Base {
      @note layer() {}
    },
);

class Host extends Object {
  static {
    include(this, Layer);
  }
  @note host() {}
}

console.log(Host[Symbol.metadata]?.["host"], Host[Symbol.metadata]?.["layer"]);
