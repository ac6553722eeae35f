import { Controller } from "recipes/controller";
import { Enum } from "recipes/copied-enum";
import { Delegate } from "recipes/delegate";
import { Memoizing } from "recipes/memoize";
import { Rescuable } from "recipes/rescue-from";
import { StateMachine } from "recipes/state-machine";
import { Concern, mix } from "ts-concerns";
import type { MethodName } from "ts-concerns/macros";
import { Callbacks, Validations } from "ts-concerns/model";

class Model extends mix(Callbacks("save"), Validations) {
  static all<Row>(this: new () => Row): Row[] {
    return [new this()];
  }
  static check<Host extends Model>(this: typeof Model & { prototype: Host }, name: MethodName<Host>) {
    this.validate(name, { if: name });
    this.before("save", name, { replace: true });
    this.skipCallback("before", "save", name);
    // @ts-expect-error -- no such event
    this.before("sav", name);
  }
  static wrap<Host extends Model>(this: typeof Model & { prototype: Host }, name: MethodName<Host, [count: number]>) {
    // @ts-expect-error -- a before handler gets no argument
    this.before("save", name);
  }
}

class Engine {
  power = 1;
  start(gear: number) {
    return gear > 0;
  }
  label() {
    return "";
  }
}

export class Car extends mix(
  Model,
  Enum("colour", ["red", "blue"]),
  Enum("size", ["small", "large"]),
  StateMachine("state", [{ event: "park", from: ["moving"], to: "parked" }]),
  Delegate("engine", Engine, { methods: ["start", "label"], getters: ["power"] }),
  Rescuable,
  Memoizing,
  Controller,
) {
  static {
    this.check("isSlow");
    this.guardPark("isSlow");
    this.rescueFrom(RangeError, "recover");
    this.memoize("range");
    this.beforeAction("isSlow", { only: ["isRed"] });
    this.skipBeforeAction("isSlow", { except: ["park"] });
    // @ts-expect-error -- misspelt
    this.check("isSlwo");
    // @ts-expect-error -- misspelt
    this.guardPark("isSlwo");
    // @ts-expect-error -- it takes a number, and would get an error
    this.rescueFrom(RangeError, "range");
    // @ts-expect-error -- a field
    this.memoize("colour");
    // @ts-expect-error -- misspelt
    this.beforeAction("isSlwo");
    // @ts-expect-error -- misspelt
    this.beforeAction("isSlow", { only: ["prak"] });
  }
  colour: "red" | "blue" = "red";
  size: "small" | "large" = "small";
  state: "moving" | "parked" = "moving";
  engine = new Engine();
  isSlow() {
    return true;
  }
  recover(error: RangeError) {
    return error.message;
  }
  range(litres: number) {
    return litres;
  }
}

const car = new Car();
export const answers: boolean[] = [car.isRed(), car.isLarge(), car.canPark(), car.start(car.power)];
export const text: string = car.label();
export const cars: Car[] = Car.whereBlue();
car.process("isSlow");
// @ts-expect-error -- no such value
car.isGreen();
// @ts-expect-error -- no such value
Car.whereGreen();
// @ts-expect-error -- a gear is a number
car.start("first");
// @ts-expect-error -- misspelt
car.process("isSlwo");
class Painted extends mix(Model, Enum("colour", ["red", "blue"])) {}
export const colour: "red" | "blue" = new Painted().assign({ colour: "blue" }).colour;
// @ts-expect-error -- no such value
new Painted().assign({ colour: "green" });

const Sized = Concern("Sized")
  .classAttributes({ unit: 1 })
  .classMethodsFor(
    ["small"],
    "*Size",
    () =>
      function (count: number) {
        return this.unit * count;
      },
  )
  .methodsFor(["any"].map(String), "is*", () => () => true);
class Box extends mix(Sized) {
  constructor(readonly id: number) {
    super();
  }
}
export const size: number = Box.smallSize(2);
// @ts-expect-error -- keys that are any string give no names
new Box(1).isTypo();
