import {
  ancestorsOf,
  type Call,
  type FunctionNode,
  functionReturning,
  is,
  isFunction,
  literalOwning,
  methodCalledBy,
  type Node,
  ownerOfThis,
  unwrapped,
  wrapped,
} from "../ast.js";
import { functionOfStep } from "../chains.js";
import type { Edit, Rule, SourceCode } from "../rule.js";
import { readsOfFirstParameter } from "../variables.js";

const STEPS_WITH_PARENT = ["overrides", "instanceMethods", "classMethods"];

/** Methods that are meant to be called on `parent` itself, and so are not reported. */
const QUESTIONS = ["hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable"];

/** Gives the call `parent.save()` for the node `parent` in it. */
function callOn(parent: Node): Call | undefined {
  const object = wrapped(parent);
  const member = object.parent;
  if (!is(member, "MemberExpression") || member.object !== object) return undefined;
  const callee = wrapped(member);
  return is(callee.parent, "CallExpression") && callee.parent.callee === callee ? callee.parent : undefined;
}

/**
 * True if `this` at the call is certainly the instance, which it is in a method of the object that `build` returns.
 * Only then can the fix add `.call(this)`.
 */
function hasReceiver(call: Call, build: FunctionNode): boolean {
  const literal = literalOwning(ownerOfThis(call));
  return literal !== undefined && functionReturning(wrapped(literal)) === build;
}

/** Whether a function is written as an argument, as the one in `names.map((name) => …)` is. */
function isCallback(node: Node): boolean {
  return is(wrapped(node).parent, "CallExpression");
}

/** Turns `parent.save(options)` into `parent.save.call(this, options)`. */
function passThis(call: Call, source: SourceCode): Edit | null {
  const opening = source.getTokenAfter(call.callee, ({ value }) => value === "(");
  // In `parent.save?.()` the dot is there already.
  const dot = call.optional ? "" : ".";
  return opening && { range: opening.range, text: `${dot}call(this${call.arguments.length > 0 ? ", " : ""}` };
}

export const callParent: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Call a method of `parent` with `.call(this)`" },
    fixable: "code",
    messages: {
      wrongThis:
        "`{{method}}` will run with a prototype or a parent class as its `this`, and so read and write the wrong object. Write `{{method}}.call(this)`, in a method that has the right `this`.",
    },
  },
  create: (context) => ({
    CallExpression(step) {
      const source = context.sourceCode;
      const build = functionOfStep(step, STEPS_WITH_PARENT, source);
      if (!build) return;
      for (const parent of readsOfFirstParameter(build, source)) {
        const call = callOn(parent);
        if (!call || QUESTIONS.includes(methodCalledBy(call)?.name ?? "")) continue;
        // Skip a call that is outside any method. It runs while the methods are being built, when there is no instance
        // to pass.
        if (ancestorsOf(call).find((each) => isFunction(each) && (each === build || !isCallback(each))) === build)
          continue;
        context.report({
          node: call,
          messageId: "wrongThis",
          data: { method: source.getText(unwrapped(call.callee)) },
          // There is no fix for `parent.find<Row>()`, because in `parent.find.call<Row>(this)` the type argument would
          // go to `call`.
          fix: () => (hasReceiver(call, build) && !call.typeArguments ? passThis(call, source) : null),
        });
      }
    },
  }),
};
