const PREFIX = "ts-concerns: ";

/** A key for this package's own bookkeeping, which inspection leaves out. */
export function internalKey(purpose: string): symbol {
  return Symbol(PREFIX + purpose);
}

export function isInternalKey(key: PropertyKey): boolean {
  return typeof key === "symbol" && !!key.description?.startsWith(PREFIX);
}
