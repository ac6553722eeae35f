export {
  DoubleDispatch,
  DoubleDispatchByClassName,
  type DoubleDispatchClass,
  type DoubleDispatchInstance,
} from "./double-dispatch.js";
export { multimethod } from "./multimethod.js";
export type { Multimethod } from "./multimethod-types.js";
export { Visitable } from "./visitable.js";
export type { VisitableClass, VisitableInstance, Visitor } from "./visitor-types.js";
