export * from "./body.js";
export * from "./clients.js";
export * from "./casting.js";
export * from "./classes.js";
export * from "./core.js";
export * from "./dispatch.js";
export * from "./emitted.js";
export * from "./enums.js";
export * from "./model.js";
export * from "./named.js";
export * from "./generic.js";
export * from "./part-classes.js";
export * from "./parts.js";
export * from "./order.js";
export * from "./overriding.js";
// For an application that does not depend on ts-concerns itself.
export { extend, include, mix } from "ts-concerns";
export type { ConfigurableClass } from "ts-concerns";
export type * from "ts-concerns/model";
