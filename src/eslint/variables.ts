// Finds the declaration and the value of a name in the linted file. It uses the linter's scope analysis, so it handles
// a name that shadows another.
import { type FunctionNode, type Identifier, is, type Node, unwrapped } from "./ast.js";
import type { Definition, Scope, SourceCode, Variable } from "./rule.js";

function variableOf(identifier: Identifier, source: SourceCode): Variable | undefined {
  for (let scope: Scope | null = source.getScope(identifier); scope; scope = scope.upper) {
    const variable = scope.set.get(identifier.name);
    if (variable) return variable;
  }
  return undefined;
}

/** True if a variable is assigned after its declaration. It may then hold anything, so the rules ignore it. */
function isReassigned(variable: Variable): boolean {
  return variable.references.some((reference) => reference.isWrite() && !reference.init);
}

/**
 * The one declaration that gives a name its value. It is `undefined` for a global, and for a variable that is
 * reassigned.
 */
export function definitionOf(identifier: Identifier, source: SourceCode): Definition | undefined {
  const variable = variableOf(identifier, source);
  if (!variable || isReassigned(variable)) return undefined;
  // Leave out types, since an interface may have the same name as a constant.
  const definitions = variable.defs.filter(({ type }) => type !== "Type");
  return definitions.length === 1 ? definitions[0] : undefined;
}

/** Gives the node `value` for a name that was declared as `const name = value`. */
export function valueOf(identifier: Identifier, source: SourceCode): Node | undefined {
  const declarator = definitionOf(identifier, source)?.node;
  if (!is(declarator, "VariableDeclarator") || !is(declarator.id, "Identifier")) return undefined;
  return declarator.init ?? undefined;
}

/** The expression itself or, if it names a constant, the value of that constant. */
export function resolved(expression: Node, source: SourceCode): Node {
  const node = unwrapped(expression);
  const value = is(node, "Identifier") ? valueOf(node, source) : undefined;
  return value ? unwrapped(value) : node;
}

/** Whether a node is one of these globals, and not a variable of the file that has the same name. */
export function isGlobal(node: Node, names: readonly string[], source: SourceCode): boolean {
  return is(node, "Identifier") && names.includes(node.name) && !variableOf(node, source)?.defs.length;
}

/**
 * The places that read a declared name. There are none for a destructuring pattern such as `{ save }`, or for a
 * variable that is reassigned.
 */
export function readsOf(declared: Node | null | undefined, source: SourceCode): Identifier[] {
  const variable = is(declared, "Identifier") ? variableOf(declared, source) : undefined;
  if (!variable || isReassigned(variable)) return [];
  return variable.references.filter((reference) => !reference.isWrite()).map(({ identifier }) => identifier);
}

/** The places that read a function's first parameter. TypeScript's `this: Type` is not a parameter. */
export function readsOfFirstParameter({ params }: FunctionNode, source: SourceCode): Identifier[] {
  const first = params.find((parameter) => !isThisParameter(parameter));
  return readsOf(first, source);
}

export function isThisParameter(parameter: Node | undefined): boolean {
  return is(parameter, "Identifier") && parameter.name === "this";
}
