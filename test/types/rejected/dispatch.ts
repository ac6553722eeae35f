import { type Add, describe, Dog, Evaluator, type ExpressionVisitor, Num, scale } from "library";
import { multimethod } from "ts-concerns/dispatch";
import { explain } from "ts-concerns/inspect";

// @error Property 'visitAdd' is missing
export class Incomplete implements ExpressionVisitor<number> {
  visitNum() {
    return 1;
  }
  visitAd(_node: Add) {
    return 2;
  }
}
export const misspelt: ExpressionVisitor<number> = {
  visitNum: () => 1,
  visitAdd: () => 2,
  // @error Did you mean to write 'visitDefault'
  visitDefalt: () => 3,
};
// @error Expected 1 arguments
new Num().accept(new Evaluator(), "extra");
// @error 'string' is not assignable to parameter of type 'number'
new Dog().doubleDispatch("saluteTo", { saluteToDog: (_dog: Dog, times: number) => times }, "twice");

// @error Property 'madeUp' does not exist on type 'Num'
multimethod("bad").on([Num], (node) => node.madeUp);
// @error is not assignable to type 'Type'
multimethod("bad").on(["Num"], () => 1);
// @error 'string' is not assignable to type 'number'
scale.on([Num], () => "big");
// @error 'string' is not assignable to parameter of type 'number'
scale(new Num(), "twice");
// @error 'string | number' is not assignable to type 'boolean'
export const wrong: boolean = describe(1);
// @error '"svg"' is not assignable
explain(Dog, { format: "svg" });
