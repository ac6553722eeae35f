// A registry of instances for each subclass. Class fields are never inherited, so none is shared.
import { Concern, mix } from "ts-concerns";

const Registered = Concern("Registered")
  .classFields({ instances: () => new Set<object>() })
  .fields({ serial: (self) => self.constructor.instances.add(self).size })
  .classMethods({
    all<Made>(this: (abstract new (...args: never) => Made) & { instances: Set<object> }): Made[] {
      return [...this.instances].flatMap((instance) => (instance instanceof this ? [instance] : []));
    },
  });

class Animal extends mix(Registered) {
  constructor(readonly name: string) {
    super();
  }
}
class Dog extends Animal {}
class Cat extends Animal {}

const pets = [new Dog("Rex"), new Cat("Tom"), new Dog("Fido")];
console.log(pets.map(({ serial }) => serial)); // => [ 1, 1, 2 ]
console.log(
  Dog.all().map(({ name }) => name),
  Animal.all(),
); // => [ 'Rex', 'Fido' ] []
