import { cases } from "./case.js";

const RUN = 'post.runCallbacks("save", write)';
const RUN_ASYNC = 'post.runCallbacksAsync("save", write)';

export const compareHalt = cases(
  (code) => `async function save(post) { ${code}; }`,
  [
    ["if, in a file with no import", `if («${RUN}») done()`, { imports: "", says: "`runCallbacks(…) !== HALT`" }],
    ["loops", `while («${RUN}»); do; while («${RUN}»); for (; «${RUN}»; )`],
    ["a ternary", `return «${RUN}» ? 1 : 0`],
    ["a negation", `return !«${RUN}»`],
    ["Boolean", `return Boolean(«${RUN}»)`],
    ["before &&", `return «${RUN}» && done()`],
    ["before ||, as a statement", `«${RUN}» || fail()`],
    ["deep in a condition", `if (isForced || (isNew ? «${RUN}» : false)) done()`],
    ["an optional call", 'if («post?.runCallbacks("save", write)») done()'],
    ["awaited", `if (await «${RUN_ASYNC}») done()`, { says: "`(await runCallbacksAsync(…)) !== HALT`" }],
    ["not awaited", `if («${RUN_ASYNC}») done()`],
    [
      "a variable that is only a condition",
      `const isSaved = await «${RUN_ASYNC}»; if (isSaved) done(); return !isSaved`,
    ],
    ["compared", `if (${RUN} !== HALT && (await ${RUN_ASYNC}) === true) done()`],
    ["handed on", `if (isNew) ${RUN}; log(${RUN}); return isValid && ${RUN}`],
    ["a fallback that keeps HALT", `log(${RUN} || "none", ${RUN} ?? "none")`],
    ["a variable that is also compared", `const result = ${RUN}; if (result === HALT) return; if (result) done()`],
    ["a variable that is assigned again", `let result = ${RUN}; result = other(); if (result) done()`],
    ["an unused variable", `const result = ${RUN}`],
    ["a member of the result", `if (${RUN}.id) done()`],
    ["a Boolean of the user's", `const Boolean = isSuccess; return Boolean(${RUN})`],
    [
      "half typed, or another method",
      'if (post.runCallbacks || post.runCallbacks("save") || runCallbacks(1, 2) || post[runCallbacks](1, 2));',
    ],
  ],
);
