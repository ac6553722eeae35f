export { fromClass } from "./from-class.js";
export type { ClassConcern } from "./types.js";
