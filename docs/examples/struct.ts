// A struct: named values with defaults, compared and copied by value.
import { Concern, mix } from "ts-concerns";

const Struct = Concern.factory(<Values extends Record<string, string | number | boolean>>(defaults: Values) =>
  Concern("Struct")
    .fields(defaults)
    .instanceMethods({
      equals(other: object): boolean {
        const hasSame = (key: string) => Reflect.get(this, key) === Reflect.get(other, key);
        return other.constructor === this.constructor && Object.keys(defaults).every(hasSame);
      },
    })
    .classMethods({
      of<Made extends object>(this: new () => Made, values: Partial<Values>): Readonly<Made> {
        return Object.freeze(Object.assign(new this(), values));
      },
    }),
);

class Point extends mix(Struct({ x: 0, y: 0 })) {
  length() {
    return Math.hypot(this.x, this.y);
  }
}

const point = Point.of({ x: 3, y: 4 });
console.log(point, point.length()); // => Point { x: 3, y: 4 } 5
console.log(point.equals(Point.of({ y: 4, x: 3 })), point.equals(Point.of({ x: 3 }))); // => true false
