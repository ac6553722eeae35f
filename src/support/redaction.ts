import { ownDescriptors } from "./objects.js";
import { isPlainData } from "./plain-data.js";

/** Schemas quote what they received without escaping it, so only a quote at the end of a word closes the text. */
const QUOTED = /"[^]*?(?:"(?=[\s|,.;)]|$)|$)/g;

/** A schema may have changed the value before it repeats it, as by making a number of a text. */
const RECEIVED = /(?<=\breceived:? )(?:'[^]*'|-?\d\S*)/gi;

const IN_WORD = /[\p{L}\p{N}]/u;

/** The primitives in a value, at any depth of plain data, as a message would write them. The longest come first. */
function textsIn(root: unknown): string[] {
  // A Set visits what is added while it is iterated, and visits a cycle once.
  const reached = new Set([root]);
  const texts = new Set<string>();
  for (const value of reached) {
    if (value instanceof Date) reached.add(String(value)).add(value.toJSON());
    else if (value instanceof Map || value instanceof Set) for (const entry of value) reached.add(entry);
    else if (isPlainData(value))
      for (const [, each] of ownDescriptors(value)) reached.add(each.enumerable ? each.value : null);
    else if (["string", "number", "bigint", "boolean"].includes(typeof value)) texts.add(String(value).trim());
  }
  // One character gives little away, and is more likely the rule's own, as in "must be greater than 0".
  return [...texts].filter((text) => text.length > 1).sort((one, other) => other.length - one.length);
}

/** Whole words only: the value "mail" is not repeated by "Invalid email". */
function withoutText(message: string, text: string): string {
  let [shown, from] = ["", 0];
  const [lowerMessage, lowerText] = [lowerCased(message), lowerCased(text)];
  for (
    let at = lowerMessage.indexOf(lowerText);
    at >= 0;
    at = lowerMessage.indexOf(lowerText, Math.max(at + 1, from))
  ) {
    if (IN_WORD.test(message.charAt(at - 1) + message.charAt(at + text.length))) continue;
    shown += `${message.slice(from, at)}…`;
    from = at + text.length;
  }
  return shown + message.slice(from);
}

/** Keeps every character in its place. The lower case of "İ" is the one that is longer than the letter. */
function lowerCased(text: string): string {
  return text.replaceAll("İ", "i").toLowerCase();
}

/** Gives a function that takes out of a message all that may be data: quoted text, and whatever repeats `value`. */
export function redactorFor(value: unknown): (message: string) => string {
  const texts = textsIn(value);
  return (message) => texts.reduce(withoutText, message.replace(QUOTED, '"…"').replace(RECEIVED, "…"));
}
