const PREFIX = "ts-concerns: ";

/** A key for this package's own bookkeeping, which inspection leaves out. */
export function internalKey(purpose: string): symbol {
  return Symbol(PREFIX + purpose);
}

/**
 * The same, for a record's non-enumerable state. It is no symbol, since Node 20's `deepStrictEqual` overlooks an
 * enumerable symbol on one object when the other has as many non-enumerable ones.
 */
export function internalName(purpose: string): string {
  return PREFIX + purpose;
}

export function isInternalKey(key: PropertyKey): boolean {
  return !!(typeof key === "symbol" ? key.description : String(key))?.startsWith(PREFIX);
}

/** Whether any copy of this package made the key for this purpose. */
export function hasPurpose(key: symbol, purpose: string): boolean {
  return key.description === PREFIX + purpose;
}

/** An internal key that is the same in every copy of this package. */
export function sharedKey(purpose: string): symbol {
  return Symbol.for(PREFIX + purpose);
}
