// Recognizes the steps of a concern, such as the `.fields(…)` of `Concern("Tagged").fields(…)`.
import {
  type Call,
  type ClassNode,
  type FunctionNode,
  is,
  isFunction,
  methodCalledBy,
  type Node,
  unwrapped,
  wrapped,
} from "./ast.js";
import { isExport, isResultOf } from "./imports.js";
import type { SourceCode } from "./rule.js";
import { readsOfFirstParameter, resolved, valueOf } from "./variables.js";

const MAKERS_OF_CONCERNS = [
  "Concern",
  "Attributes",
  "Callbacks",
  "Configurable",
  "Enum",
  "Field",
  "Fields",
  "fromClass",
];
const SHIPPED_CONCERNS = [
  "Dirty",
  "DoubleDispatch",
  "DoubleDispatchByClassName",
  "ValidationCallbacks",
  "Validations",
  "Visitable",
];

/**
 * True if an expression is a concern, as far as the linted file shows. It follows the chain of calls and constants back
 * to `Concern(…)`. Every method of a concern returns a concern, so the names of the steps do not matter.
 */
function isConcern(expression: Node, source: SourceCode): boolean {
  // Guards against endless recursion on unfinished code such as `const a = a.fields()`.
  const seen = new Set<Node>();
  let next: Node | undefined = expression;
  while (next && !seen.has(next)) {
    seen.add(next);
    const node = unwrapped(next);
    if (is(node, "CallExpression")) {
      if (isExport(node.callee, MAKERS_OF_CONCERNS, source)) return true;
      if (isResultOf(node.callee, ["Concern.factory"], source)) return true;
      next = methodCalledBy(node)?.object;
    } else {
      if (isExport(node, SHIPPED_CONCERNS, source)) return true;
      next = is(node, "Identifier") ? valueOf(node, source) : undefined;
    }
  }
  return false;
}

/** Whether a node is a call of one of these steps, on a concern. */
export function isStep(node: Node | null | undefined, steps: readonly string[], source: SourceCode): node is Call {
  const method = is(node, "CallExpression") ? methodCalledBy(node) : undefined;
  return method !== undefined && steps.includes(method.name) && isConcern(method.object, source);
}

/** The function that is written inside a call of one of these steps, as in `.included((host) => …)`. */
export function functionOfStep(call: Call, steps: readonly string[], source: SourceCode): FunctionNode | undefined {
  const argument = call.arguments[0] && unwrapped(call.arguments[0]);
  return isFunction(argument) && isStep(call, steps, source) ? argument : undefined;
}

/** The classes that extend `Base`, if the call is `.body((Base) => …)`. */
export function classesOfBody(call: Call, source: SourceCode): ClassNode[] {
  const make = functionOfStep(call, ["body"], source);
  return (make ? readsOfFirstParameter(make, source) : []).map(wrapped).flatMap((base) => {
    const { parent } = base;
    return is(parent, "ClassExpression", "ClassDeclaration") && parent.superClass === base ? [parent] : [];
  });
}

/** Whether a class extends `Part(…).of()`. */
export function isPartClass({ superClass }: ClassNode, source: SourceCode): boolean {
  const base = superClass && resolved(superClass, source);
  const method = is(base, "CallExpression") ? methodCalledBy(base) : undefined;
  return method?.name === "of" && isResultOf(method.object, ["Part"], source);
}
