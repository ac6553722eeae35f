// Decides whether a name in the linted file refers to an export of this package, and not to something else of the same
// name.
import { type Identifier, is, nameOfKey, type Node, unwrapped } from "./ast.js";
import type { SourceCode } from "./rule.js";
import { definitionOf, isGlobal, resolved, valueOf } from "./variables.js";

/**
 * The properties that lead from one of this package's modules to a value, such as `["Concern", "factory"]`. For the
 * module itself it is empty.
 */
type Path = readonly string[];

function isOurModule(specifier: Node | undefined): boolean {
  return is(specifier, "Literal") && /^ts-concerns(\/|$)/.test(String(specifier.value));
}

function extended(path: Path | undefined, name: string | undefined): Path | undefined {
  return path && name !== undefined ? [...path, name] : undefined;
}

/**
 * The `Path` of an expression, if it comes from this package. `seen` has the names that are being followed, which stops
 * endless recursion on unfinished code such as `const a = a`.
 */
function pathOf(expression: Node, source: SourceCode, seen: Set<Node>): Path | undefined {
  const node = unwrapped(expression);
  if (is(node, "MemberExpression")) {
    return extended(pathOf(node.object, source, seen), nameOfKey(node.property, node.computed));
  }
  if (is(node, "CallExpression")) {
    return isOurModule(node.arguments[0]) && isGlobal(node.callee, ["require"], source) ? [] : undefined;
  }
  return is(node, "Identifier") && !seen.has(node) ? pathOfName(node, source, seen.add(node)) : undefined;
}

function pathOfName(identifier: Identifier, source: SourceCode, seen: Set<Node>): Path | undefined {
  const definition = definitionOf(identifier, source);
  if (!definition) return undefined;
  const { node, name } = definition;

  if (is(node.parent, "ImportDeclaration") && isOurModule(node.parent.source)) {
    if (is(node, "ImportNamespaceSpecifier")) return [];
    return is(node, "ImportSpecifier") ? extended([], nameOfKey(node.imported)) : undefined;
  }
  // The name is destructured from a module, as in `const { Concern } = require("ts-concerns")`.
  if (is(node, "VariableDeclarator") && node.init && is(name.parent, "Property") && name.parent.parent === node.id) {
    return extended(pathOf(node.init, source, seen), nameOfKey(name.parent.key, name.parent.computed));
  }
  const value = valueOf(identifier, source);
  return value && pathOf(value, source, seen);
}

/**
 * Whether an expression is one of these exports of the package, however the file has imported it. After
 * `import * as concerns from "ts-concerns"`, the node `concerns.Concern.factory` is the export `"Concern.factory"`.
 */
export function isExport(node: Node, names: readonly string[], source: SourceCode): boolean {
  const path = pathOf(node, source, new Set());
  return path !== undefined && names.includes(path.join("."));
}

/** Whether an expression, or the constant that it names, is the result of calling one of these exports. */
export function isResultOf(expression: Node, names: readonly string[], source: SourceCode): boolean {
  const call = resolved(expression, source);
  return is(call, "CallExpression") && isExport(call.callee, names, source);
}
