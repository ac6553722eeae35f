import { ROOT } from "./folders.js";

/** The folders of TypeScript 7, 6 and 5.9, which test/package installs. */
export const COMPILERS = ["ts7", "ts6", "ts5"].map((name) => `${ROOT}/test/package/node_modules/${name}`);
