import {
  ancestorsOf,
  type ClassNode,
  contains,
  type FunctionNode,
  is,
  isFunction,
  methodCalledBy,
  nameOfKey,
  type Node,
  unwrapped,
  wrapped,
} from "../ast.js";
import { classesOfBody, functionOfStep, isPartClass } from "../chains.js";
import { isResultOf } from "../imports.js";
import type { Context, Rule, SourceCode } from "../rule.js";
import { isGlobal, readsOf, readsOfFirstParameter } from "../variables.js";

/**
 * The macros of this package that keep a function to call later. A user's own macro is not listed, because it might
 * call its function at once.
 */
const MACROS = [
  "before",
  "around",
  "after",
  "skipCallback",
  "validate",
  "validates",
  "beforeValidation",
  "afterValidation",
];
const TIMERS = ["setTimeout", "setInterval", "setImmediate", "queueMicrotask"];
/** The functions of `Object` and `Reflect` that put members on their first argument. */
const DEFINERS = ["assign", "defineProperty", "defineProperties", "set"];

/** Gives the node `host` for `host.prototype.save`. */
function rootOf(expression: Node): Node {
  const node = unwrapped(expression);
  return is(node, "MemberExpression") ? rootOf(node.object) : node;
}

/**
 * True if a function, or an object that holds one, is passed to something that is known to call it later, such as
 * `host.before(…)`.
 */
function isKept(value: Node, hosts: readonly Node[], source: SourceCode): boolean {
  const node = wrapped(value);
  const { parent } = node;
  const isOnHost = (target: Node | undefined): boolean => target !== undefined && hosts.includes(rootOf(target));

  if (is(parent, "Property")) return !!parent.parent && isKept(parent.parent, hosts, source);
  if (is(parent, "AssignmentExpression")) return isOnHost(parent.left);
  if (!is(parent, "CallExpression") || parent.callee === node) return false;
  const method = methodCalledBy(parent);
  if (!method) return isGlobal(parent.callee, TIMERS, source);
  if (MACROS.includes(method.name)) return isOnHost(method.object);
  return (
    DEFINERS.includes(method.name) &&
    isGlobal(method.object, ["Object", "Reflect"], source) &&
    isOnHost(parent.arguments[0])
  );
}

/**
 * True if a function will run after the hook has returned. It may be passed on where it is written, or by its name
 * elsewhere.
 */
function runsLater(inner: FunctionNode, hosts: readonly Node[], source: SourceCode): boolean {
  const { parent } = wrapped(inner);
  const name = is(parent, "VariableDeclarator") ? parent.id : inner.id;
  return [inner, ...readsOf(name, source)].some((value) => isKept(value, hosts, source));
}

/**
 * True if this use of `host` was probably meant to be the real class, for which it would give another result:
 * `host.limit`, `new host()`, or `columns.of(host)` on a list from `declarations`. Using `host` as a map's key or after
 * `instanceof` is not reported, and nor is reading one of the members in `meant`.
 */
function standsForModel(host: Node, meant: readonly unknown[], source: SourceCode): boolean {
  const node = wrapped(host);
  const { parent } = node;
  if (is(parent, "MemberExpression"))
    return parent.object === node && !meant.includes(nameOfKey(parent.property, parent.computed));
  if (is(parent, "NewExpression")) return parent.callee === node;
  const method = is(parent, "CallExpression") ? methodCalledBy(parent) : undefined;
  return method?.name === "of" && isResultOf(method.object, ["declarations"], source);
}

/** Gives `["seen"]` for the node `host` in `host.seen = value`, and `[]` for any other use. */
function assignedName(host: Node): unknown[] {
  const member = wrapped(host).parent;
  const isAssigned =
    is(member, "MemberExpression") && is(member.parent, "AssignmentExpression") && member.parent.left === member;
  return isAssigned && member.parent.operator === "=" ? [nameOfKey(member.property, member.computed) ?? []].flat() : [];
}

function checkHook(hook: FunctionNode, context: Context): void {
  const source = context.sourceCode;
  const hosts = readsOfFirstParameter(hook, source);
  // These members are fine to read later: `host.prototype`, which is how a hook reaches what lies beneath its concern,
  // and any that the hook itself has assigned to `host`.
  const meant = ["prototype", ...hosts.flatMap(assignedName)];
  for (const host of hosts) {
    const functions = ancestorsOf(host)
      .filter(isFunction)
      .filter((each) => each !== hook && contains(hook, each));
    if (standsForModel(host, meant, source) && functions.some((each) => runsLater(each, hosts, source))) {
      context.report({ node: host, messageId: "lateHost", data: { host: host.name } });
    }
  }
}

function checkStaticHook({ body }: ClassNode, context: Context): void {
  for (const member of body.body) {
    const isHook =
      is(member, "MethodDefinition") && member.static && nameOfKey(member.key, member.computed) === "included";
    if (isHook && isFunction(member.value)) checkHook(member.value, context);
  }
}

export const noLateHost: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Use the `host` of an `included` hook at once, and not in a function that runs later" },
    messages: {
      lateHost:
        "Under `mix`, `{{host}}` is an intermediate class that your class extends, so it will not have your class's own name, members or settings. In a function that runs later, use the instance's `constructor`, or `this` in a static method.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    function checkPart(node: ClassNode): void {
      if (isPartClass(node, source)) checkStaticHook(node, context);
    }
    return {
      ClassDeclaration: checkPart,
      ClassExpression: checkPart,
      CallExpression(call) {
        const hook = functionOfStep(call, ["included"], source);
        if (hook) checkHook(hook, context);
        for (const body of classesOfBody(call, source)) checkStaticHook(body, context);
      },
    };
  },
};
