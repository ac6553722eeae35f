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

/**
 * The id of the message to report, which depends on whether the call is `.fields`, `Fields` or `Attributes`. It is
 * `undefined` for any other call.
 */
function messageIdOf(call: Call, source: SourceCode): string | undefined {
  const shipped = ["Fields", "Attributes"].find((name) => isExport(call.callee, [name], source));
  return isStep(call, ["fields"], source) ? "fields" : shipped;
}

/** The enclosing function that is the argument of `Concern.factory`, if there is one. */
function factoryAround(node: Node, source: SourceCode): FunctionNode | undefined {
  return ancestorsOf(node)
    .filter(isFunction)
    .find(
      ({ parent }) =>
        is(parent, "CallExpression") && !parent.typeArguments && isExport(parent.callee, ["Concern.factory"], source),
    );
}

/**
 * A computed key of a wide type gives the class an index signature, so that misspelt members compile. This is true if a
 * key of this type may avoid that. `"count"` and `typeof KEY` do, since each is one known key. A named type might,
 * unless it is a type parameter of the factory. `symbol` does, since it matches no misspelt name.
 */
function mayBeHarmless(type: Node | undefined, factory: FunctionNode): boolean {
  if (!is(type, "TSTypeReference")) return is(type, "TSLiteralType", "TSTypeQuery", "TSSymbolKeyword");
  const { typeName } = type;
  // The parser gives `as const` as a reference to a type named `const`.
  if (is(typeName, "Identifier") && typeName.name === "const") return false;
  return !factory.typeParameters?.params.some(({ name }) => is(typeName, "Identifier") && name.name === typeName.name);
}

/**
 * True for `Symbol(…)` or `Symbol.for(…)`. A constant that holds one has a `unique symbol` type, which is one known
 * key.
 */
function isSymbol(value: Node, source: SourceCode): boolean {
  return is(value, "CallExpression") && isGlobal(methodCalledBy(value)?.object ?? value.callee, ["Symbol"], source);
}

/** True if an expression depends on a parameter of the factory, directly or through the factory's local variables. */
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
      // An object literal with a cast is not reported: its parent node is then the cast, and not the call.
      const call = literal?.parent;
      if (!computed || !is(call, "CallExpression") || call.arguments[0] !== literal) return;
      const kind = messageIdOf(call, source);
      if (!kind || !hasInferredType(call, context)) return;
      const factory = factoryAround(call, source);
      if (factory && varies(key, factory, source)) context.report({ node: key, messageId: kind });
    },
  }),
};
