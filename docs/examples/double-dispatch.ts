// Double dispatch, with ids from `dispatchAs`, from the class name and from a table name.
import { Concern, mix } from "ts-concerns";
import { DoubleDispatch, DoubleDispatchByClassName } from "ts-concerns/dispatch";

const DispatchByTable = Concern("DispatchByTable")
  .dependsOn(DoubleDispatch)
  .requires<{}, { table?: string }>()
  .classMethods({
    get dispatchId(): string | undefined {
      return this.table;
    },
  });

class Dog extends mix(DoubleDispatch) {
  static {
    this.dispatchAs("dog");
  }
}

class Human extends mix(DoubleDispatchByClassName) {
  name = "Ada";
}

class Robot extends mix(DispatchByTable) {
  static table = "service_robots";
}

// `dispatchAs` overrides both kinds of derived id.
class Werewolf extends Human {
  static {
    this.dispatchAs("dog");
  }
}
class RobotDog extends Robot {
  static {
    this.dispatchAs("dog");
  }
}

const salutations = {
  saluteToDog: (_dog: object, times: number) => "Woof!".repeat(times),
  saluteToHuman: (human: Human) => `Hello, ${human.name}.`,
  saluteToServiceRobots: () => "Beep.",
};

const beings = [new Dog(), new Human(), new Robot(), new Werewolf(), new RobotDog()];
for (const being of beings) console.log(being.doubleDispatch("saluteTo", salutations, 2));
// => Woof!Woof!
// => Hello, Ada.
// => Beep.
// => Woof!Woof!
// => Woof!Woof!
