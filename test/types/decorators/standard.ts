import { Concern, finalize, mix } from "ts-concerns";

function loud<Self>(method: (this: Self) => string, _context: ClassMethodDecoratorContext) {
  return function (this: Self) {
    return method.call(this).toUpperCase();
  };
}

const Speaking = Concern("Speaking")
  .requires<{}, { table?: string }>()
  .mixin(
    (Base) =>
      class extends Base {
        @loud speak() {
          return "layer";
        }
      },
  )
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
