import { isKeywordAt, isWord, mentions, type Token, tokenize } from "./tokens.js";

// Reads the source text of a class, to learn what the class does while it is constructed. When this file is not sure,
// it reports the more dangerous case. The class is then refused, or constructed on the real instance.

interface Constructor {
  readonly parameters: readonly Token[];
  readonly body: readonly Token[];
}

/** The members of a class that take part in construction. */
export interface ClassSource {
  readonly isDerived: boolean;
  readonly ownConstructor: Constructor | undefined;
  /** The tokens of all the instance fields, names and initializers alike. */
  readonly fields: readonly Token[];
  /** Whether instances have a `#private` member. */
  readonly hasPrivate: boolean;
}

const MODIFIERS = new Set(["static", "async", "get", "set", "*"]);

/**
 * Whether a token may start a new member, in source without semicolons. A wrong "yes" is safe: at worst, the end of a
 * static field is taken for an instance field.
 */
function startsMember(token: Token): boolean {
  return token.startsLine && (isWord(token) || /^["'[*@]/.test(token.text));
}

export function readClass(source: string): ClassSource | undefined {
  const tokens = tokenize(source);
  const items = tokens?.at(-1)?.inner;
  if (!tokens || !items) return undefined;

  const fields: Token[] = [];
  let [ownConstructor, hasPrivate]: [Constructor | undefined, boolean] = [undefined, false];
  let member: Token[] = [];

  function endField(): void {
    // In `static = 1`, the word is the name of an instance field, and not a modifier.
    const isStatic = member[0]?.text === "static" && member.length > 1 && member[1]!.text !== "=";
    if (!isStatic) fields.push(...member);
    member = [];
  }

  for (const token of items) {
    const isBlock = token.text === "{";
    const name = member.at(-2);
    if (isBlock && member.length === 1 && member[0]!.text === "static") member = [];
    else if (
      isBlock &&
      member.at(-1)?.text === "(" &&
      name &&
      member.slice(0, -2).every(({ text }) => MODIFIERS.has(text))
    ) {
      if (member.length === 2 && /^["']?constructor["']?$/.test(name.text)) {
        ownConstructor = { parameters: member[1]!.inner!, body: token.inner! };
      }
      hasPrivate ||= name.text.startsWith("#") && member[0]!.text !== "static";
      member = [];
    } else if (token.text === ";") endField();
    else {
      if (startsMember(token)) endField();
      member.push(token);
    }
  }
  endField();

  // `accessor` fields and decorators count as private members, since each can add one.
  hasPrivate ||= fields.some(({ text }) => /^(?:#|@|accessor$)/.test(text));
  return { isDerived: tokens.some(({ text }) => text === "extends"), ownConstructor, fields, hasPrivate };
}

/**
 * Whether the `this` at an index starts a statement of the form `this.name = …`, and so is not inside an arrow
 * function.
 */
function isPlainAssignment(body: readonly Token[], index: number): boolean {
  const [before, dot, name, sign] = [-1, 1, 2, 3].map((offset) => body[index + offset]);
  const startsStatement = !before || isWord(before) || /^[;,{(["'`]/.test(before.text);
  return startsStatement && dot?.text === "." && !!name && isWord(name) && sign?.text === "=";
}

/**
 * The names that a constructor sets with `this.name = …`, or `undefined` if the class uses `this` in any other way
 * while it is built. Compilers turn fields into such assignments, so they count as plain fields.
 */
export function assignedNames({ ownConstructor, fields }: ClassSource): string[] | undefined {
  const { parameters = [], body = [] } = ownConstructor ?? {};
  const names: string[] = [];
  const rest = body.filter((_, index) => {
    if (!isKeywordAt(body, index, "this") || !isPlainAssignment(body, index)) return true;
    names.push(body[index + 2]!.text);
    return false;
  });
  const reachesInstance = (list: readonly Token[]): boolean =>
    mentions(list, /^(?:this|super|eval)$/) || hasNewTarget(list);
  return [fields, parameters, rest].some(reachesInstance) || mentions(body, "return") ? undefined : names;
}

function hasNewTarget(tokens: readonly Token[]): boolean {
  return tokens.some(({ inner }, index) =>
    inner ? hasNewTarget(inner) : isKeywordAt(tokens, index, "new") && tokens[index + 1]?.text === ".",
  );
}

const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join("");

/** What a subclass passes to `super(…)`: the same arguments that it got, none, or arguments of its own making. */
export function superArguments({ ownConstructor }: ClassSource): "same" | "none" | "own" {
  if (!ownConstructor) return "same";
  const { parameters, body } = ownConstructor;
  const call = body.findIndex((_, index) => isKeywordAt(body, index, "super") && body[index + 1]?.text === "(");
  if (call < 0) return "own";
  const given = textOf(body[call + 1]!.inner!);
  if (given === "") return "none";
  // For a class with fields and no constructor, compilers write `super(...arguments)` or
  // `constructor(...args) { super(...args) }`.
  const isAll = given === "...arguments" || (given === textOf(parameters) && /^\.\.\.[\w$]+$/.test(given));
  return isAll && call === 0 ? "same" : "own";
}

export function readsArguments({ ownConstructor }: ClassSource): boolean {
  return !!ownConstructor && (ownConstructor.parameters.length > 0 || mentions(ownConstructor.body, "arguments"));
}

/** Whether a constructor has a `return` with a value at its top level. A nested one is caught later, by `construct`. */
export function returnsValue({ ownConstructor }: ClassSource): boolean {
  const body = ownConstructor?.body ?? [];
  return body.some(
    (_, index) => isKeywordAt(body, index, "return") && !/^(?:;|this|super)$/.test(body[index + 1]?.text ?? ";"),
  );
}
