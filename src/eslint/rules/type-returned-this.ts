import { functionReturning, is, literalOwning } from "../ast.js";
import { isStep } from "../chains.js";
import { hasInferredType } from "../inference.js";
import type { Rule } from "../rule.js";
import { isThisParameter } from "../variables.js";

export const typeReturnedThis: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Give `.instanceMethods` an interface if a method returns `this`" },
    messages: {
      losesType:
        "Callers will get only this concern's members from the result, and a compile error for the class's own. Declare the method in an interface, with the return type `this`, and write `.instanceMethods<TheInterface>({ … })`.",
    },
  },
  create: (context) => ({
    ThisExpression(node) {
      const method = functionReturning(node);
      const literal = literalOwning(method);
      if (!method || !literal || method.returnType || isThisParameter(method.params[0])) return;
      // A method such as `[Symbol.iterator]` returns `this` for the language to use, and no caller chains on it.
      if (is(method.parent, "Property") && method.parent.computed) return;
      // Find the step that this object of methods belongs to. The step is given either the object or a function that
      // returns it.
      const step = (functionReturning(literal) ?? literal).parent;
      if (isStep(step, ["instanceMethods"], context.sourceCode) && hasInferredType(step, context)) {
        context.report({ node, messageId: "losesType" });
      }
    },
  }),
};
