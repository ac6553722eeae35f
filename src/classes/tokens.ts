/** A word, a literal or a sign, or a pair of brackets with what is between them. */
export interface Token {
  /**
   * The token's text. For a pair of brackets it is the opening bracket, and for a template literal it is the backtick.
   */
  readonly text: string;
  readonly startsLine: boolean;
  /** What is inside the brackets, or inside the template's `${…}`. */
  readonly inner?: Token[];
}

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const SIMPLE =
  /\d[\w.]*|#?[\p{ID_Continue}$\u200c\u200d]+|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|=>|\.\.\.|\+\+|--|[=!]==?|[^]/uy;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/\w*/y;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*/y;

const CLOSERS: Partial<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const OPERATOR_WORDS = /^(?:return|typeof|instanceof|in|new|delete|void|throw|case|do|else)$/;

/** What this file throws, and catches, when it cannot be sure how to read the source. */
const UNSURE = Symbol();

export function isWord({ text }: Token): boolean {
  return /^#?[\p{ID_Continue}$]/u.test(text);
}

/** Whether the token at an index is this keyword, and not a property of that name, as in `iterator.return`. */
export function isKeywordAt(tokens: readonly Token[], index: number, word: string | RegExp): boolean {
  const text = tokens[index]?.text ?? "";
  return (typeof word === "string" ? text === word : word.test(text)) && tokens[index - 1]?.text !== ".";
}

/** Whether a slash after these tokens starts a regular expression. After a value, it is a division. */
function startsRegex(before: readonly Token[]): boolean {
  const index = before.length - 1;
  const last = before[index];
  if (!last) return true;
  // These cannot be decided: a brace may have ended a block or an object, and each of the words may be a keyword or a
  // variable.
  if (last.text === "{" || isKeywordAt(before, index, /^(?:of|yield|await)$/)) throw UNSURE;
  if (last.text === "(") return isKeywordAt(before, index - 1, /^(?:if|while|for|with|await)$/);
  if (isWord(last)) return isKeywordAt(before, index, OPERATOR_WORDS);
  return !/^(?:["'`[]|\+\+|--|\/.)/.test(last.text);
}

/** Splits JavaScript into tokens. Gives `undefined` where it cannot be sure of the result. */
export function tokenize(source: string): Token[] | undefined {
  let position = 0;

  function take(pattern: RegExp): string {
    pattern.lastIndex = position;
    const text = pattern.exec(source)?.[0];
    if (text === undefined) throw UNSURE;
    position += text.length;
    return text;
  }

  function readTemplate(): Token[] {
    const inner: Token[] = [];
    for (take(TEMPLATE_TEXT); take(/`|\$\{/y) !== "`"; take(TEMPLATE_TEXT)) inner.push(...readUntil("}"));
    return inner;
  }

  function readUntil(closer: string | undefined): Token[] {
    const tokens: Token[] = [];
    for (;;) {
      const startsLine = /[\n\r\u2028\u2029]/.test(take(SPACE));
      if (position === source.length && !closer) return tokens;
      const text = take(source[position] === "/" && startsRegex(tokens) ? REGEX : SIMPLE);
      if (text === closer) return tokens;
      // Give up on a stray closer or quote, and on a backslash: that is a Unicode escape in a name, which could spell
      // `this`.
      if (/^[)\]}\\"']$/.test(text)) throw UNSURE;
      const inner = text === "`" ? readTemplate() : Object.hasOwn(CLOSERS, text) ? readUntil(CLOSERS[text]) : undefined;
      tokens.push(inner ? { text, startsLine, inner } : { text, startsLine });
    }
  }

  try {
    return readUntil(undefined);
  } catch (error) {
    if (error === UNSURE) return undefined;
    throw error;
  }
}

/** Whether a word stands anywhere among the tokens, at any depth. */
export function mentions(tokens: readonly Token[], word: string | RegExp): boolean {
  return tokens.some(({ inner }, index) => (inner ? mentions(inner, word) : isKeywordAt(tokens, index, word)));
}
