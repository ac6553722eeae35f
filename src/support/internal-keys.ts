const PREFIX = "ts-concerns: ";

/** Makes a symbol for the package's own bookkeeping. The inspection tools leave such keys out. */
export function internalKey(purpose: string): symbol {
  return Symbol(PREFIX + purpose);
}

/**
 * Like `internalKey`, but a string, for a non-enumerable property of a record. A symbol would trip a bug in Node 20:
 * `deepStrictEqual` overlooks an enumerable symbol on one object if the other has as many non-enumerable ones.
 */
export function internalName(purpose: string): string {
  return PREFIX + purpose;
}

export function isInternalKey(key: PropertyKey): boolean {
  return !!(typeof key === "symbol" ? key.description : String(key))?.startsWith(PREFIX);
}

/** Whether a symbol was made by `internalKey(purpose)`, in this copy of the package or in another. */
export function hasPurpose(key: symbol, purpose: string): boolean {
  return key.description === PREFIX + purpose;
}

/** An internal key that is the same in every copy of this package. */
export function sharedKey(purpose: string): symbol {
  return Symbol.for(PREFIX + purpose);
}
