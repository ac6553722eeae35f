import { chainOf, isObject, ownValue, prototypeOf } from "./objects.js";
import { isPlainData } from "./plain-data.js";

const DEPTH_SHOWN = 2;
const ITEMS_SHOWN = 6;

function ownName(object: object): string | undefined {
  const name = ownValue(object, "name");
  return typeof name === "string" ? name : undefined;
}

/** The name of a class, or `#<Post>` for one of its instances. Runs no getter. */
export function nameOf(target: object): string {
  if (typeof target === "function") return ownName(target) || "(anonymous)";
  for (const link of chainOf(prototypeOf(target))) {
    const owner = ownValue(link, "constructor");
    if (typeof owner === "function") return `#<${nameOf(owner)}>`;
  }
  return "#<Object>";
}

/**
 * Shows a key, a name or a factory's argument in a message. An object shows only its keys, as in `{size, order}`. No
 * getter runs.
 */
export function describe(value: unknown, depth = 0): string {
  if (!isObject(value)) return typeof value === "string" ? JSON.stringify(value) : String(value);
  // A concern or a class is shown by its name, and any other object by its class.
  if (!isPlainData(value)) return (Symbol.hasInstance in value && ownName(value)) || nameOf(value);

  const isList = Array.isArray(value);
  const keys = Object.keys(value);
  const items = keys
    .slice(0, depth < DEPTH_SHOWN ? ITEMS_SHOWN : 0)
    .map((key) => (isList ? describe(ownValue(value, key), depth + 1) : key));
  if (items.length < keys.length) items.push("…");
  return isList ? `[${items.join(", ")}]` : `{${items.join(", ")}}`;
}

/**
 * Names the kind of a value for a message, such as "a string". The value itself is left out, since it may be the user's
 * data.
 */
export function describeKind(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  return value && value !== true && !isObject(value) ? `a ${typeof value}` : describe(value);
}
