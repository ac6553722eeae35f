/** Text that would break out of generated code, or run, if it were pasted in unquoted. */
export const HOSTILE_TEXT = [
  'a"b',
  "a'b",
  "a`${globalThis.escaped = true}`",
  "a\nb\u2028c",
  "*/ globalThis.escaped = true; /*",
  "// comment",
  '"=(globalThis.escaped=true);"',
  "back\\",
  "#private",
  "static",
  "$0",
  "0",
];
