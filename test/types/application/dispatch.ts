import { Add, ByTable, describe, Dog, Evaluator, type ExpressionVisitor, Greetable, Model, Num, scale } from "library";
import { mix } from "ts-concerns";
import { multimethod } from "ts-concerns/dispatch";
import { conflicts, explain, ownerOf } from "ts-concerns/inspect";
import { typeOf } from "./expect.js";

// One visitor inherits from another.
export class Doubler extends Evaluator {
  override visitNum(node: Num) {
    return super.visitNum(node) * 2;
  }
}
typeOf(new Add().accept(new Doubler())).is<number>();

const printer: ExpressionVisitor<string, [depth: number]> = {
  visitNum: (node) => node.value.toFixed(),
  visitAdd: (node, depth) => node.terms.map((term) => term.accept(printer, depth + 1)).join(),
};
typeOf(new Num().accept(printer, 0)).is<string>();
typeOf(
  new Num().accept({ visitNum: (node: Num) => node.value, visitDefault: (_: object, unit: string) => unit }, "cm"),
).is<string | number>();

const salutes = { saluteToDog: (_dog: Dog, times: number) => "Woof".repeat(times), unrelated: () => 1 };
typeOf(new Dog().doubleDispatch("saluteTo", salutes, 2)).is<string>();
export class Puppy extends Dog {
  static override get dispatchId() {
    return `young ${super.dispatchId}`;
  }
}
export abstract class Stored extends mix(Model, ByTable) {}

typeOf(describe(new Num(), "cm")).is<string | number>();
typeOf(scale(new Num(), 2)).is<number>();
export const derived = describe.derive().otherwise(() => null);
typeOf(derived(null)).is<string | number | null>();
multimethod("kinds").on(
  [Number, Boolean, BigInt, Symbol, Array, Map, Date, Function, Object, Greetable, Promise],
  (...values) => {
    typeOf(values[0]).is<number>();
    typeOf(values[1]).is<boolean>();
    typeOf(values[2]).is<bigint>();
    typeOf(values[3]).is<symbol>();
    typeOf(values[4]).is<unknown[]>();
    typeOf(values[5]).is<Map<unknown, unknown>>();
    typeOf(values[6]).is<Date>();
    typeOf(values[7]).is<Function>();
    typeOf(values[8]).is<{}>();
    typeOf(values[9].greeting()).is<string>();
    typeOf(values[10]).is<Promise<unknown>>();
  },
);
class Empty {}
multimethod("further").on([Empty], (empty, _limit: number) => typeOf(empty).is<Empty>());

export const inspected = [explain(Dog, { format: "mermaid" }), conflicts(Dog), ownerOf(Dog, "accept")] as const;
