import { mix, Part } from "ts-concerns";
import { fromClass } from "ts-concerns/classes";

// Node 20 has no Symbol.metadata, and compilers record metadata only where there is one.
Object.assign(Symbol, { metadata: Symbol.metadata ?? Symbol("metadata") });

const noting = (_: unknown, { name, metadata }: ClassMemberDecoratorContext) => void (metadata[name] = true);
const shouting = <This>(method: (this: This) => string) =>
  function (this: This) {
    return method.call(this).toUpperCase();
  };

class Model {
  @noting id = 0;
}
class Jumping {
  @noting static height() {}
}
class Closeable extends Part(Model).of<Ticket>() {
  @noting accessor reason = "done";
  @shouting close() {
    return `${this.whole.subject} is ${this.reason}`;
  }
}
class Ticket extends mix(Model, fromClass(Jumping), Closeable) {
  @noting subject = "jam";
}

const names: string[] = [];
for (const name in Ticket[Symbol.metadata]) names.push(name);
console.log(new Ticket().close(), names.join());
