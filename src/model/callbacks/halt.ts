/**
 * Return it from a before handler to stop the run. The run then returns it too.
 *
 * @example
 * class Door extends mix(Callbacks("open")) {}
 * Door.before("open", () => HALT);
 * console.log(new Door().runCallbacks("open", () => "opened") === HALT); // => true
 */
export const HALT: unique symbol =
  // Registered, so that the HALT of a second copy of the package halts too.
  /* @__PURE__ */ Symbol.for("HALT");
