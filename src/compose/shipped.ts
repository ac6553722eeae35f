// All that the concerns which this package ships, such as `Attributes` and `Callbacks`, may use of this folder.

export { asHelper, type Place, withInstaller } from "./installers.js";
export { replaceableValues } from "./plan/field-defaults.js";
export { isPrototype, layersAt, namedLayersAt, realClassAt } from "./plan/lookup.js";
export { checkChangeable, checkClass } from "./plan/targets.js";
export {
  checkOneCopy,
  checkReachable,
  hasSecondCopy,
  prototypeFor,
  type ShippedConcern,
  shippedConcerns,
} from "./reachability.js";
export type { AnyClass } from "./types.js";
