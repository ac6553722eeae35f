import { Concern, mix } from "ts-concerns";
import { DoubleDispatch, DoubleDispatchByClassName, multimethod, Visitable, type Visitor } from "ts-concerns/dispatch";
import { Timestamped } from "./core.js";

export abstract class Expression extends mix(Visitable) {}
export class Num extends Expression {
  value = 0;
}
export class Add extends Expression {
  terms: Expression[] = [];
}
export type ExpressionVisitor<Result, Args extends unknown[] = []> = Visitor<{ Num: Num; Add: Add }, Result, Args>;

export class Evaluator implements ExpressionVisitor<number> {
  visitNum(node: Num): number {
    return node.value;
  }
  visitAdd(node: Add): number {
    return node.terms.reduce((sum, term) => sum + term.accept(this), 0);
  }
}

export class Dog extends mix(DoubleDispatchByClassName) {}
export const ByTable = Concern("ByTable")
  .dependsOn(DoubleDispatch)
  .requires<{}, { table: string }>()
  .classMethods({
    get dispatchId(): string {
      return this.table;
    },
  });

export const describe = multimethod("describe")
  .on([Num, String], (node, unit) => `${node.value.toFixed()}${unit.trim()}`)
  .on([Timestamped], (record) => record.touches);
export const scale = multimethod<number, [node: Expression, factor: number]>("scale").on(
  [Num],
  (node, factor) => node.value * factor,
);
