// The syntax tree that ESLint and oxlint hand to a rule, as far as our rules read it. Both follow ESTree, with the
// additions of typescript-eslint.

/** Any node. `is` narrows it to one of the kinds in `NodesByType`. */
export interface Node {
  readonly type: string;
  readonly range: readonly [start: number, end: number];
  readonly parent?: Node | null;
}

/** A child that a node does not have. Some parsers leave it out, and others give `null`. */
type Absent = null | undefined;

export interface Identifier extends Node {
  readonly name: string;
  readonly typeAnnotation?: (Node & { readonly typeAnnotation: Node }) | Absent;
}

export interface Call extends Node {
  readonly callee: Node;
  readonly arguments: readonly Node[];
  readonly typeArguments?: Node | Absent;
  readonly optional?: boolean;
}

export interface FunctionNode extends Node {
  readonly id?: Identifier | Absent;
  readonly params: readonly Node[];
  readonly body: Node;
  readonly returnType?: Node | Absent;
  readonly typeParameters?: { readonly params: readonly { readonly name: Identifier }[] } | Absent;
}

export interface ClassNode extends Node {
  readonly superClass?: Node | Absent;
  readonly body: Node & { readonly body: readonly Node[] };
}

/** A property of an object literal or of a pattern, or a method of a class. */
export interface Member extends Node {
  readonly key: Node;
  readonly value: Node;
  readonly computed: boolean;
  readonly kind?: string;
  readonly static?: boolean;
}

interface Wrapper extends Node {
  readonly expression: Node;
}

interface Cast extends Wrapper {
  readonly typeAnnotation: Node;
}

interface Operation extends Node {
  readonly operator: string;
  readonly left: Node;
  readonly right: Node;
}

interface Branching extends Node {
  readonly test: Node | Absent;
}

interface NodesByType {
  ArrowFunctionExpression: FunctionNode;
  AssignmentExpression: Operation;
  AssignmentPattern: Node & { readonly left: Node };
  AwaitExpression: Node;
  CallExpression: Call;
  ChainExpression: Wrapper;
  ClassBody: Node;
  ClassDeclaration: ClassNode;
  ClassExpression: ClassNode;
  ConditionalExpression: Branching;
  DoWhileStatement: Branching;
  ExpressionStatement: Node;
  ForStatement: Branching;
  FunctionDeclaration: FunctionNode;
  FunctionExpression: FunctionNode;
  Identifier: Identifier;
  IfStatement: Branching;
  ImportDeclaration: Node & { readonly source: Node };
  ImportNamespaceSpecifier: Node;
  ImportSpecifier: Node & { readonly imported: Node };
  Literal: Node & { readonly value: unknown };
  LogicalExpression: Operation;
  MemberExpression: Node & { readonly object: Node; readonly property: Node; readonly computed: boolean };
  MethodDefinition: Member;
  NewExpression: Call;
  Property: Member;
  RestElement: Node;
  ReturnStatement: Node;
  SpreadElement: Node;
  Super: Node;
  ThisExpression: Node;
  TSAsExpression: Cast;
  TSInstantiationExpression: Wrapper;
  TSLiteralType: Node;
  TSNonNullExpression: Wrapper;
  TSParameterProperty: Node & { readonly parameter: Node };
  TSSatisfiesExpression: Wrapper;
  TSSymbolKeyword: Node;
  TSTypeAssertion: Cast;
  TSTypeQuery: Node;
  TSTypeReference: Node & { readonly typeName: Node };
  UnaryExpression: Node & { readonly operator: string };
  VariableDeclarator: Node & { readonly id: Node & Pick<Identifier, "typeAnnotation">; readonly init: Node | Absent };
  WhileStatement: Branching;
}

/** The functions of a rule, which the linter calls for each node of their kind. */
export type Visitor = { readonly [Type in keyof NodesByType]?: (node: NodesByType[Type]) => void };

export function is<Type extends keyof NodesByType>(
  node: Node | Absent,
  ...kinds: Type[]
): node is NodesByType[Type] & { readonly type: Type } {
  return kinds.some((kind) => kind === node?.type);
}

export function isFunction(node: Node | Absent): node is FunctionNode {
  return is(node, "ArrowFunctionExpression", "FunctionExpression", "FunctionDeclaration");
}

/** True for a node that only wraps another expression and has its value, such as `value!` or `value as Type`. */
function isWrapper(node: Node | Absent): node is Wrapper {
  return is(
    node,
    "ChainExpression",
    "TSAsExpression",
    "TSInstantiationExpression",
    "TSNonNullExpression",
    "TSSatisfiesExpression",
    "TSTypeAssertion",
  );
}

/** Gives `value` for the node `value! as Type`. */
export function unwrapped(node: Node): Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** Gives `value! as Type` for the node `value` inside it. */
export function wrapped(node: Node): Node {
  return isWrapper(node.parent) && node.parent.expression === node ? wrapped(node.parent) : node;
}

/** The nodes around a node, nearest first. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) ancestors.push(ancestor);
  return ancestors;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/**
 * The function or class body whose `this` and `super` a node uses. Arrow functions are skipped, since they have
 * neither.
 */
export function ownerOfThis(node: Node): Node | undefined {
  return ancestorsOf(node).find((ancestor) => is(ancestor, "FunctionExpression", "FunctionDeclaration", "ClassBody"));
}

/**
 * The name of a property key, if it is written out: "save" for both `.save` and `["save"]`, and `undefined` for
 * `[save]`.
 */
export function nameOfKey(key: Node, isComputed = false): string | undefined {
  if (is(key, "Literal")) return String(key.value);
  return is(key, "Identifier") && !isComputed ? key.name : undefined;
}

/** Splits the call `post.save()` into the node `post` and the name `save`. */
export function methodCalledBy(call: Call): { readonly object: Node; readonly name: string } | undefined {
  const callee = unwrapped(call.callee);
  if (!is(callee, "MemberExpression")) return undefined;
  const name = nameOfKey(callee.property, callee.computed);
  return name === undefined ? undefined : { object: callee.object, name };
}

/** The function whose result this expression is, either after `return` or as the body of an arrow function. */
export function functionReturning(node: Node): FunctionNode | undefined {
  const { parent } = node;
  if (is(parent, "ArrowFunctionExpression") && parent.body === node) return parent;
  return is(parent, "ReturnStatement") ? ancestorsOf(parent).find(isFunction) : undefined;
}

/** The object literal that a function is a method or accessor of. */
export function literalOwning(method: Node | undefined): Node | undefined {
  if (!is(method, "FunctionExpression") || !is(method.parent, "Property")) return undefined;
  return method.parent.parent ?? undefined;
}
