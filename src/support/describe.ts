import { isObject, ownDescriptors, prototypeOf } from "./objects.js";
import { isPlainData } from "./plain-data.js";

const DEPTH_SHOWN = 2;
const ITEMS_SHOWN = 6;

function ownText(object: object, key: string): string | undefined {
  const value: unknown = Object.getOwnPropertyDescriptor(object, key)?.value;
  return typeof value === "string" && value ? value : undefined;
}

/** The name of a class, or `#<Post>` for one of its instances. Runs no getter. */
export function nameOf(target: object): string {
  if (typeof target === "function") return ownText(target, "name") ?? "(anonymous)";
  for (let link = prototypeOf(target); link; link = prototypeOf(link)) {
    const owner: unknown = Object.getOwnPropertyDescriptor(link, "constructor")?.value;
    if (typeof owner === "function") return `#<${nameOf(owner)}>`;
  }
  return "#<Object>";
}

/** A short rendering of any value, for names and messages. Runs no getter. */
export function describe(value: unknown, depth = 0): string {
  if (!isObject(value)) return typeof value === "string" ? JSON.stringify(value) : String(value);
  // A concern is known by its name, and so is a class.
  if (!isPlainData(value)) return (Symbol.hasInstance in value && ownText(value, "name")) || nameOf(value);

  const isList = Array.isArray(value);
  const entries = ownDescriptors(value).filter(([, descriptor]) => descriptor.enumerable);
  const items = entries
    .slice(0, depth < DEPTH_SHOWN ? ITEMS_SHOWN : 0)
    .map(([key, item]) => (isList ? "" : `${String(key)}: `) + (item.get ? "…" : describe(item.value, depth + 1)));
  if (items.length < entries.length) items.push("…");
  return isList ? `[${items.join(", ")}]` : `{${items.join(", ")}}`;
}
