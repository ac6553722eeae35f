import {
  ancestorsOf,
  type Call,
  contains,
  type FunctionNode,
  is,
  isFunction,
  methodCalledBy,
  type Node,
  unwrapped,
} from "../ast.js";
import { isStep } from "../chains.js";
import { isExport } from "../imports.js";
import { hasInferredType } from "../inference.js";
import type { Rule, SourceCode } from "../rule.js";
import { definitionOf, isGlobal } from "../variables.js";

/** Which of the three calls that declare fields this is. Each has a message of that name. */
function messageIdOf(call: Call, source: SourceCode): string | undefined {
  const shipped = ["Fields", "Attributes"].find((name) => isExport(call.callee, [name], source));
  return isStep(call, ["fields"], source) ? "fields" : shipped;
}

/** The function around a node that was given to `Concern.factory`. */
function factoryAround(node: Node, source: SourceCode): FunctionNode | undefined {
  return ancestorsOf(node)
    .filter(isFunction)
    .find(
      ({ parent }) =>
        is(parent, "CallExpression") && !parent.typeArguments && isExport(parent.callee, ["Concern.factory"], source),
    );
}

/**
 * Whether a key of this type may be harmless. `"count"` and `typeof KEY` stand for one key, whose name the compiler then knows,
 * and so may any named type that is not a type parameter of the factory. A `symbol` lets no misspelt name through.
 */
function mayBeHarmless(type: Node | undefined, factory: FunctionNode): boolean {
  if (!is(type, "TSTypeReference")) return is(type, "TSLiteralType", "TSTypeQuery", "TSSymbolKeyword");
  const { typeName } = type;
  // `as const` is written as a reference to a type named `const`.
  if (is(typeName, "Identifier") && typeName.name === "const") return false;
  return !factory.typeParameters?.params.some(({ name }) => is(typeName, "Identifier") && name.name === typeName.name);
}

/** A constant that holds `Symbol(name)` or `Symbol.for(name)` has a type of its own, whatever the name is. */
function isSymbol(value: Node, source: SourceCode): boolean {
  return is(value, "CallExpression") && isGlobal(methodCalledBy(value)?.object ?? value.callee, ["Symbol"], source);
}

/** Whether an expression reads a parameter of the factory, itself or through the factory's local variables. */
function varies(expression: Node, factory: FunctionNode, source: SourceCode, seen = new Set<Node>()): boolean {
  if (is(expression, "TSAsExpression", "TSTypeAssertion") && mayBeHarmless(expression.typeAnnotation, factory))
    return false;
  const names = source.getScope(expression).references.map(({ identifier }) => identifier);
  return names
    .filter((name) => contains(expression, name))
    .some((name) => {
      const definition = definitionOf(name, source);
      if (!definition || seen.has(definition.name) || !contains(factory, definition.name)) return false;
      seen.add(definition.name);
      if (mayBeHarmless(definition.name.typeAnnotation?.typeAnnotation, factory)) return false;
      if (!is(definition.node, "VariableDeclarator")) return definition.type === "Parameter";
      const { init } = definition.node;
      return !!init && !isSymbol(unwrapped(init), source) && varies(init, factory, source, seen);
    });
}

const PROBLEM = "The compiler takes this key for any key, so every misspelt member of the class will compile.";

export const noComputedField: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Name a field after a factory's argument with `.field` or `Field`" },
    messages: {
      fields: `${PROBLEM} Write \`.field(key, initial)\`.`,
      Fields: `${PROBLEM} Write \`Field(key, spec)\`.`,
      Attributes: `${PROBLEM} Write \`Field(key, spec)\` or, if you need \`Attributes\`, cast the object: \`as Record<Key, typeof spec>\`.`,
    },
  },
  create: (context) => ({
    Property({ computed, key, parent: literal }) {
      const source = context.sourceCode;
      // A literal that is cast has the cast as its parent, and so is left alone.
      const call = literal?.parent;
      if (!computed || !is(call, "CallExpression") || call.arguments[0] !== literal) return;
      const kind = messageIdOf(call, source);
      if (!kind || !hasInferredType(call, context)) return;
      const factory = factoryAround(call, source);
      if (factory && varies(key, factory, source)) context.report({ node: key, messageId: kind });
    },
  }),
};
