import { is, methodCalledBy, type Node, wrapped } from "../ast.js";
import type { Rule, SourceCode } from "../rule.js";
import { isGlobal, readsOf } from "../variables.js";

/** True if an expression is used only for its truthiness, as in `if (result)` or `!result`. */
function isCondition(expression: Node, source: SourceCode): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  if (is(parent, "IfStatement", "WhileStatement", "DoWhileStatement", "ForStatement")) return parent.test === node;
  if (is(parent, "ConditionalExpression")) return parent.test === node || isCondition(parent, source);
  if (is(parent, "UnaryExpression")) return parent.operator === "!";
  if (is(parent, "CallExpression")) return parent.arguments[0] === node && isGlobal(parent.callee, ["Boolean"], source);
  if (is(parent, "AwaitExpression")) return isCondition(parent, source);
  if (!is(parent, "LogicalExpression")) return false;
  if (parent.left === node && parent.operator === "&&") return true;
  // `HALT` is truthy, so `result || fallback` evaluates to it, and later code can still compare. Report it only if that
  // value is discarded, or is itself used as a condition.
  if (parent.left === node && parent.operator === "||" && is(parent.parent, "ExpressionStatement")) return true;
  return isCondition(parent, source);
}

/**
 * True if a result is stored in a variable that is only ever used as a condition. Any other use might compare it with
 * `HALT`.
 */
function isKeptAsCondition(expression: Node, source: SourceCode): boolean {
  const { parent } = wrapped(expression);
  if (is(parent, "AwaitExpression")) return isKeptAsCondition(parent, source);
  const reads = is(parent, "VariableDeclarator") ? readsOf(parent.id, source) : [];
  return reads.length > 0 && reads.every((read) => isCondition(read, source));
}

export const compareHalt: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Compare the result of `runCallbacks` with `HALT`" },
    messages: {
      runCallbacks:
        "A halted run gives `HALT`, which is truthy, so it will count as a success. Compare the result: `runCallbacks(…) !== HALT`.",
      runCallbacksAsync:
        "A halted run gives `HALT`, which is truthy, so it will count as a success. Compare the result: `(await runCallbacksAsync(…)) !== HALT`.",
    },
  },
  create: (context) => ({
    CallExpression(call) {
      // The call is recognized by the method's name and its two arguments. We cannot check that the object has
      // `Callbacks`, because a model's base class is usually in another file.
      const name = methodCalledBy(call)?.name;
      if ((name !== "runCallbacks" && name !== "runCallbacksAsync") || call.arguments.length !== 2) return;
      if (isCondition(call, context.sourceCode) || isKeptAsCondition(call, context.sourceCode)) {
        context.report({ node: call, messageId: name });
      }
    },
  }),
};
