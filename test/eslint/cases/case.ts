export interface Case {
  title: string;
  /** What the rule must report stands between « and ». */
  code: string;
  /** The code after `--fix`, if that changes it. */
  fixed?: string;
  /** The code after the suggestions, if there are any. */
  suggested?: string;
  /** A piece of the first message. */
  says?: string;
  extension?: string;
  /** What stands before the code, in place of the usual imports. */
  imports?: string;
}

type Row = [title: string, code: string, more?: Partial<Case>];

/** Makes cases of rows. `frame` puts the code of each row, and its fixed forms, into the call that they all share. */
export function cases(frame: (code: string) => string, rows: Row[]): Case[] {
  return rows.map(([title, code, { fixed, suggested, ...more } = {}]) => ({
    title,
    code: frame(code),
    fixed: fixed && frame(fixed),
    suggested: suggested && frame(suggested),
    ...more,
  }));
}

export const whole = (code: string) => code;
