import { ownValue } from "../../support/objects.js";
import { isPlainObject } from "../../support/plain-data.js";

/** What follows a quote that closes a text: a separator, or any punctuation up to a space or the end, as in `"ada"?`. */
const AFTER_CLOSING_QUOTE = '[|,.;)]|[^\\p{L}\\p{N}\\s"]*(?:\\s|$)';

const PAIRED_QUOTES = /* @__PURE__ */ new RegExp(`^[^"]*(?:"[^"]*"(?=${AFTER_CLOSING_QUOTE})[^"]*)*$`, "u");
const OUTERMOST_QUOTES = /* @__PURE__ */ new RegExp(`"[^]*"(?=${AFTER_CLOSING_QUOTE})(?=[^"]*$)|"[^]*`, "gu");

/** Schemas quote a text without escaping it. So where the quotes do not pair up, all between the outermost may be one text. */
function quotedIn(message: string): RegExp {
  return PAIRED_QUOTES.test(message) ? /"[^"]*"/g : OUTERMOST_QUOTES;
}

/** A schema may have changed the value before it repeats it, as by making a number of a text. */
const RECEIVED = /(?<=\breceived:? )(?:'[^]*'|-?\d\S*|(?:true|false)\b)|(?<=\breceived:? ")[^]*(?=")/gi;

const IN_WORD = /[\p{L}\p{N}]/u;

/** A shorter number in a message is more likely the rule's own limit than a value from elsewhere in the data. */
const LONG_NUMBER = 4;

/** Keeps every character in its place. The lower case of "İ" is the one that is longer than the letter. */
function lowerCased(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length ? lower : text.replaceAll("İ", "i").toLowerCase();
}

/** An object with at most this many values, and no object among them, is cheaper to read again than to remember. */
const SMALL = 16;

/** Visits the primitives and dates in a value, at any depth of plain data. It runs no getter of an object's. */
function forEachLeaf(root: unknown, visit: (leaf: unknown) => void): void {
  const pending: object[] = [];
  const read = new Set<unknown>();
  let count = 0;
  function reach(value: unknown): void {
    count++;
    if (typeof value === "object" && value !== null) pending.push(value);
    else visit(value);
  }
  for (reach(root); pending.length > 0;) {
    const value = pending.pop()!;
    if (read.has(value)) continue;
    const { length } = pending;
    count = 0;
    if (Array.isArray(value)) value.forEach(reach);
    else if (isPlainObject(value)) {
      for (const key of Object.keys(value)) reach(ownValue(value, key));
      for (const key of Object.getOwnPropertySymbols(value)) reach(ownValue(value, key));
    } else if (value instanceof Date) visit(value);
    else if (value instanceof Map || value instanceof Set) for (const entry of value) reach(entry);
    if (count > SMALL || pending.length > length) read.add(value);
  }
}

/**
 * A number for three characters of a text, whatever their case, or -1 unless all three are visible ASCII. Comparing these
 * rules out most texts at a fraction of the cost of a search.
 */
function tripleAt(text: string, at: number): number {
  let triple = 0;
  for (let index = at; index < at + 3; index++) {
    const code = index < text.length ? text.charCodeAt(index) : 0;
    if (code < (index === at + 1 ? 32 : 33) || code > 126) return -1;
    triple = triple * 32 + (code & 31);
  }
  return triple;
}

/** The texts and long numbers of a value that occur in any of the messages, in lower case. It reads the value once. */
export function textsRepeated(value: unknown, messages: Iterable<string>): Set<string> {
  const all = lowerCased([...messages].join("\n"));
  const triples = new Uint8Array(32 ** 3);
  for (let at = 0; at < all.length; at++) triples[tripleAt(all, at)] = 1;
  const hasLongNumber = /[-\d][\d.e+-]{3}|infinity/.test(all);
  const repeated = new Set<string>();
  function look(text: string): void {
    for (let at = 0; at < text.length - 2; at++) {
      const triple = tripleAt(text, at);
      if (triple >= 0 && !triples[triple]) return;
    }
    const lower = lowerCased(text.trim());
    if (all.includes(lower)) repeated.add(lower);
  }
  forEachLeaf(value, (leaf) => {
    if (typeof leaf === "string") return look(leaf);
    if (leaf instanceof Date && (hasLongNumber || Number.isNaN(leaf.getTime())))
      return [String(leaf), leaf.toJSON() ?? ""].forEach(look);
    if (!hasLongNumber || (typeof leaf !== "number" && typeof leaf !== "bigint")) return;
    const text = String(leaf);
    if (text.length >= LONG_NUMBER) look(text);
  });
  return repeated;
}

export function withoutReceived(message: string): string {
  return message.replace(RECEIVED, "…");
}

/**
 * Takes out of a message all that may be data: quoted text, what follows "received", and `texts`, which are in lower case.
 * Each is looked for in the whole message, since taking out one would keep another that overlaps it from being found.
 */
export function redact(message: string, texts: Iterable<string>): string {
  const isHidden = new Uint8Array(message.length);
  for (const { 0: found, index } of message.matchAll(RECEIVED)) isHidden.fill(1, index, index + found.length);
  for (const { 0: found, index } of message.matchAll(quotedIn(message)))
    isHidden.fill(1, index + 1, index + found.length - (found.endsWith('"') ? 1 : 0));

  const lower = lowerCased(message);
  for (const text of texts) {
    // One character gives little away, and is more likely the rule's own, as in "must be greater than 0".
    for (let at = text.length > 1 ? lower.indexOf(text) : -1; at >= 0; at = lower.indexOf(text, at + 1)) {
      // Whole words only: the value "mail" is not repeated by "Invalid email".
      const end = at + text.length;
      if (!IN_WORD.test(message.charAt(at - 1) + message.charAt(end))) isHidden.fill(1, at, end);
    }
  }
  const shown = message.replace(/[^]/g, (each, at: number) => (!isHidden[at] ? each : isHidden[at - 1] ? "" : "…"));
  // An empty quote would tell that the value is empty.
  return shown.replaceAll('""', '"…"');
}
