import { ownValue } from "../../support/objects.js";
import { isPlainObject } from "../../support/plain-data.js";

/**
 * A pattern for what may follow a closing quote in a schema's message: a separator, or punctuation and then a space or
 * the end, as in `"ada"?`.
 */
const AFTER_CLOSING_QUOTE = '[|,.;)]|[^\\p{L}\\p{N}\\s"]*(?:\\s|$)';

const PAIRED_QUOTES = /* @__PURE__ */ new RegExp(`^[^"]*(?:"[^"]*"(?=${AFTER_CLOSING_QUOTE})[^"]*)*$`, "u");
const OUTERMOST_QUOTES = /* @__PURE__ */ new RegExp(`"[^]*"(?=${AFTER_CLOSING_QUOTE})(?=[^"]*$)|"[^]*`, "gu");

/**
 * The pattern that finds the quoted text in a message. Schemas do not escape the quotes inside a value. So if the
 * quotes do not form clear pairs, everything from the first quote to the last is taken as one value.
 */
function quotedIn(message: string): RegExp {
  return PAIRED_QUOTES.test(message) ? /"[^"]*"/g : OUTERMOST_QUOTES;
}

/**
 * Finds the value after the word "received". Searching for the given value is not enough, because a schema may have
 * converted it first, for example from a string to a number.
 */
const RECEIVED = /(?<=\breceived:? )(?:'[^]*'|-?\d\S*|(?:true|false)\b)|(?<=\breceived:? ")[^]*(?=")/gi;

const IN_WORD = /[\p{L}\p{N}]/u;

/**
 * The fewest characters that a number must have to be removed from a message. A shorter one is more likely the rule's
 * own limit, as in "at most 80", than a user's data.
 */
const LONG_NUMBER = 4;

/**
 * `toLowerCase`, but with every character staying at its index. "İ" needs care, because its lower case is two code
 * units long.
 */
function lowerCased(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length ? lower : text.replaceAll("İ", "i").toLowerCase();
}

/**
 * `forEachLeaf` remembers the objects that it has read, to avoid reading a shared one twice. It does not bother for a
 * flat object with at most this many values, which is cheaper to read again.
 */
const SMALL = 16;

/**
 * Calls `visit` for each primitive and date in a value, at any depth of arrays, plain objects, maps and sets. It runs
 * no getters.
 */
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
 * A case-insensitive hash of the three characters at `at`, or -1 if they are not all printable ASCII. If some hash of a
 * text does not occur in the messages, the text does not either, and a slower search is saved.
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

/**
 * Finds which strings, dates and long numbers inside `value` appear in any of the messages, and returns them in lower
 * case.
 */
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
 * Replaces with "…" whatever in a message may be a user's data: quoted text, the value after "received", and each of
 * `texts`, which are in lower case. All are found in the original message before any is replaced, because they may
 * overlap.
 */
export function redact(message: string, texts: Iterable<string>): string {
  const isHidden = new Uint8Array(message.length);
  for (const { 0: found, index } of message.matchAll(RECEIVED)) isHidden.fill(1, index, index + found.length);
  for (const { 0: found, index } of message.matchAll(quotedIn(message)))
    isHidden.fill(1, index + 1, index + found.length - (found.endsWith('"') ? 1 : 0));

  const lower = lowerCased(message);
  for (const text of texts) {
    // A text of one character is left in. It reveals little, and is more likely part of the rule, as in "must be
    // greater than 0".
    for (let at = text.length > 1 ? lower.indexOf(text) : -1; at >= 0; at = lower.indexOf(text, at + 1)) {
      // Only whole words match, so the value "mail" does not turn "Invalid email" into "Invalid e…".
      const end = at + text.length;
      if (!IN_WORD.test(message.charAt(at - 1) + message.charAt(end))) isHidden.fill(1, at, end);
    }
  }
  const shown = message.replace(/[^]/g, (each, at: number) => (!isHidden[at] ? each : isHidden[at - 1] ? "" : "…"));
  // An empty pair of quotes would reveal that the value is empty.
  return shown.replaceAll('""', '"…"');
}
