export { declarations, type Declarations } from "./declarations.js";
export { hiddenState, type HiddenState } from "./hidden-state.js";
export type { MethodName } from "../concern/types/method-name.js";
