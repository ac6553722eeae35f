import { type Call, type FunctionNode, is, type Node, ownerOfThis } from "../ast.js";
import { classesOfBody } from "../chains.js";
import { isTypeScript } from "../inference.js";
import type { Context, Edit, Rule, Token } from "../rule.js";

/**
 * The name of a parameter: "options" for `options`, `options = {}` and `readonly options`. A destructured parameter has
 * none.
 */
function nameOf(node: Node | undefined): string | undefined {
  if (is(node, "TSParameterProperty")) return nameOf(node.parameter);
  if (is(node, "AssignmentPattern")) return nameOf(node.left);
  return is(node, "Identifier") ? node.name : undefined;
}

/**
 * The edit that adds text at the end of a list of parameters or arguments. The last of `tokens` is the list's closing
 * parenthesis.
 */
function append(tokens: readonly Token[], text: string): Edit[] {
  const previous = tokens.at(-2);
  if (!previous) return [];
  const separator = previous.value === "(" ? "" : previous.value === "," ? " " : ", ";
  return [{ range: [previous.range[1], previous.range[1]], text: separator + text }];
}

/**
 * Turns `constructor(options) { super(); }` into `constructor(options, ...rest) { super(options, ...rest); }`.
 * It gives no edits unless every argument would then reach the base in its own position.
 */
function passRest(call: Call, constructor: FunctionNode, context: Context): Edit[] {
  const { params, body } = constructor;
  const leftOut = params.slice(call.arguments.length).map(nameOf);
  const isShifted = call.arguments.some((argument, index) =>
    params.some(
      (parameter, position) => position !== index && is(argument, "Identifier") && nameOf(parameter) === argument.name,
    ),
  );
  if (isShifted || call.arguments.length > params.length) return [];
  if (leftOut.includes(undefined) || is(params.at(-1), "RestElement")) return [];

  const tokens = context.sourceCode.getTokens(constructor);
  let rest = "rest";
  for (let count = 2; tokens.some(({ value }) => value === rest); count++) rest = `rest${count}`;
  const signature = tokens.filter(({ range }) => range[1] <= body.range[0]);
  return [
    ...append(signature, isTypeScript(context) ? `...${rest}: unknown[]` : `...${rest}`),
    ...append(context.sourceCode.getTokens(call), [...leftOut, `...${rest}`].join(", ")),
  ];
}

export const passArguments: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Pass every argument of a body's constructor on to `super`" },
    hasSuggestions: true,
    messages: {
      dropsArguments:
        "The base class and the other concerns will get `undefined` for every argument that this call leaves out. End the constructor's parameters with `...rest`, and pass them all on, as in `super(options, ...rest)`.",
      passRest: "Take the remaining arguments, and pass them on to `super`.",
    },
  },
  create(context) {
    // The constructors of the bodies seen so far. The linter visits a `.body` call before the constructor inside it, so
    // the set is filled in time.
    const constructors = new Set<Node | undefined>();
    return {
      CallExpression(call) {
        for (const member of classesOfBody(call, context.sourceCode).flatMap(({ body }) => body.body)) {
          if (is(member, "MethodDefinition") && member.kind === "constructor") constructors.add(member.value);
        }
        if (!is(call.callee, "Super") || call.arguments.some((argument) => is(argument, "SpreadElement"))) return;
        const constructor = ownerOfThis(call);
        if (!is(constructor, "FunctionExpression") || !constructors.has(constructor)) return;
        // This is a suggestion and not a fix, since the base may act on an argument that it did not get before.
        const edits = passRest(call, constructor, context);
        const suggest = edits.length > 0 ? [{ messageId: "passRest", fix: () => edits }] : [];
        context.report({ node: call, messageId: "dropsArguments", suggest });
      },
    };
  },
};
