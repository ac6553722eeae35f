import { Concern, finalize, mix } from "ts-concerns";

function loud(_prototype: object, _key: string, descriptor: TypedPropertyDescriptor<() => string>) {
  const method = descriptor.value!;
  descriptor.value = function () {
    return method.call(this).toUpperCase();
  };
}

const Speaking = Concern("Speaking")
  .requires<{}, { table?: string }>()
  .mixin((Base) => {
    // Legacy decorators are allowed in a class declaration, not in a class expression.
    class Layer extends Base {
      @loud speak() {
        return "layer";
      }
    }
    return Layer;
  })
  .inherited((klass) => console.log(klass.name, klass.table));

@finalize
class Host extends mix(Speaking) {
  static table = "hosts";
  @loud reply() {
    return "host";
  }
}

console.log("defined");
console.log(new Host().speak(), new Host().reply());
