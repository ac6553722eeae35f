// Two rules are about a type that the compiler infers badly. They have nothing to say where it infers none.
import { ancestorsOf, type Call, is, isFunction, type Node } from "./ast.js";
import type { Context } from "./rule.js";

export function isTypeScript({ filename }: Context): boolean {
  return /\.([cm]?ts|tsx)$/.test(filename);
}

function declaresType(node: Node): boolean {
  if (is(node, "VariableDeclarator")) return Boolean(node.id.typeAnnotation);
  if (isFunction(node)) return Boolean(node.returnType);
  return is(node, "TSAsExpression", "TSTypeAssertion");
}

/** False if the call has a type argument, or stands inside a cast, an annotated constant or a function with a return type. */
export function hasInferredType(call: Call, context: Context): boolean {
  return isTypeScript(context) && !call.typeArguments && !ancestorsOf(call).some(declaresType);
}
