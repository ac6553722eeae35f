// An expression tree with an evaluator and a printer. Every class calls `visitAs`, so it survives a minifier.
import { Concern, mix } from "ts-concerns";
import { Visitable, type Visitor } from "ts-concerns/dispatch";

const Leaf = Concern("Leaf").requires<{ text(): string }>();

abstract class Expression extends mix(Visitable) {}

class Num extends mix(Expression, Leaf) {
  static {
    this.visitAs("Num");
  }
  constructor(readonly value: number) {
    super();
  }
  text() {
    return `${this.value}`;
  }
}

abstract class Binary extends Expression {
  static {
    this.visitAs("Binary");
  }
  abstract readonly sign: string;
  constructor(
    readonly left: Expression,
    readonly right: Expression,
  ) {
    super();
  }
}

class Add extends Binary {
  static {
    this.visitAs("Add");
  }
  readonly sign = "+";
}

// A second class called Add, as another module might have. `visitAs` tells the two apart.
const modular = {
  Add: class Add extends Binary {
    static {
      this.visitAs("ClockAdd");
    }
    readonly sign = "+₁₂";
  },
};

// Leave a handler out, or misspell one, and this class does not compile.
class Evaluator implements Visitor<{ Num: Num; Add: Add; ClockAdd: Binary }, number> {
  visitNum(node: Num): number {
    return node.value;
  }
  visitAdd(node: Binary): number {
    return node.left.accept(this) + node.right.accept(this);
  }
  visitClockAdd(node: Binary): number {
    return this.visitAdd(node) % 12;
  }
}

// One handler catches a concern, and the other a whole branch of the hierarchy.
class Printer implements Visitor<{ Leaf: { text(): string }; Binary: Binary }, string> {
  visitLeaf(node: { text(): string }): string {
    return node.text();
  }
  visitBinary(node: Binary): string {
    return `(${node.left.accept(this)} ${node.sign} ${node.right.accept(this)})`;
  }
}

class BinaryPrinter extends Printer {
  visitNum(node: Num): string {
    return node.value.toString(2);
  }
}

const tree = new Add(new Num(1), new modular.Add(new Num(9), new Num(5)));
console.log(tree.accept(new Evaluator())); // => 3
console.log(tree.accept(new Printer())); // => (1 + (9 +₁₂ 5))
console.log(tree.accept(new BinaryPrinter())); // => (1 + (1001 +₁₂ 101))
