// What a rule is, and what ESLint and oxlint give it to work with, as far as our rules use that.
import type { Identifier, Node, Visitor } from "./ast.js";

export interface Reference {
  readonly identifier: Identifier;
  /** True for the write in `const name = value`. */
  readonly init?: boolean | undefined;
  isWrite(): boolean;
}

/** Where a variable is declared. `node` is the import specifier, the declarator or, for a parameter, its function. */
export interface Definition {
  readonly type: string;
  readonly name: Identifier;
  readonly node: Node;
}

export interface Variable {
  readonly defs: readonly Definition[];
  readonly references: readonly Reference[];
}

export interface Scope {
  readonly set: ReadonlyMap<string, Variable>;
  readonly references: readonly Reference[];
  readonly upper: Scope | null;
}

export interface Token {
  readonly value: string;
  readonly range: Node["range"];
}

export interface SourceCode {
  getScope(node: Node): Scope;
  getText(node: Node): string;
  getTokens(node: Node): Token[];
  getTokenAfter(node: Node, filter: (token: Token) => boolean): Token | null;
}

/** One change of a fix: the text that replaces a range of the file. With an empty range, the text is inserted. */
export interface Edit {
  readonly range: Node["range"];
  readonly text: string;
}

interface Report {
  readonly node: Node;
  readonly messageId: string;
  readonly data?: Readonly<Record<string, string>>;
  readonly fix?: () => Edit | null;
  readonly suggest?: readonly { readonly messageId: string; readonly fix: () => Edit[] }[];
}

export interface Context {
  readonly filename: string;
  readonly sourceCode: SourceCode;
  report(report: Report): void;
}

export interface Rule {
  readonly meta: {
    readonly type: "problem";
    readonly docs: { readonly description: string };
    readonly messages: Readonly<Record<string, string>>;
    readonly fixable?: "code";
    readonly hasSuggestions?: true;
  };
  create(context: Context): Visitor;
}
