export * from "./core.js";
export * from "./dispatch.js";
export * from "./model.js";
