// `no-computed-field` and `type-returned-this` warn about a type that the compiler infers badly. This file tells them
// when the user has written the type out, so that there is nothing to warn about.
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

/**
 * True if the compiler infers this step's type. It does not if the call has a type argument, or is inside a cast, an
 * annotated constant or a function with a return type.
 */
export function hasInferredType(call: Call, context: Context): boolean {
  return isTypeScript(context) && !call.typeArguments && !ancestorsOf(call).some(declaresType);
}
