import { layersByLink } from "../compose/plan/layer.js";
import { isSameConcern } from "../concern/definition.js";
import { nameOf } from "../support/describe.js";
import type { Class, Key } from "../support/objects.js";
import { byKey, type Member, type Source, type Survey } from "./survey.js";

const APPLIED = { mix: "mixed in", include: "included in", prepend: "prepended to", extend: "extends" } as const;

/** Escapes what would break a line or drive a terminal. */
export function oneLine(text: Key): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return String(text).replace(/[\p{Cc}\u2028\u2029]/gu, (character) =>
    character === "\n" ? "\\n" : escape(character),
  );
}

export function isDependency({ via, layer }: Source): boolean {
  return !!layer && !!via?.dependencies.some((dependency) => isSameConcern(dependency, layer.definition));
}

function originOf(source: Source): string {
  const { layer, via } = source;
  if (!layer) return "class";
  const { mode, target } = layer;
  // A concern that a hook included during `mix` is shown as mixed in. Its real target is a class that `mix` made, whose
  // name would tell the reader nothing.
  const isMixed = !target || (mode === "include" && layersByLink.has((target as Class).prototype));
  const applied = isMixed ? APPLIED.mix : `${APPLIED[mode]} ${nameOf(target)}`;
  if (!via) return applied;
  return `${applied}, ${isDependency(source) ? "as a dependency" : "by a hook"} of ${via.name}`;
}

function section(title: string, rows: readonly (readonly Key[])[]): string[] {
  if (rows.length === 0) return [];
  const cells = rows.map((row) => row.map(oneLine));
  const widths = cells[0]!.map((_, column) => cells.reduce((widest, row) => Math.max(widest, row[column]!.length), 0));
  const lines = cells.map((row) =>
    `  ${row.map((cell, column) => (column < row.length - 1 ? cell.padEnd(widths[column]!) : cell)).join("  ")}`.trimEnd(),
  );
  return ["", title, ...lines];
}

/** Sorts static members by name. A class gets its macros from many concerns, and a reader looks them up by name. */
function byName(members: readonly Member[]): [Key, Member[]][] {
  return [...byKey(members)].sort(([one], [other]) => (String(one) < String(other) ? -1 : 1));
}

function memberRows(groups: readonly [Key, Member[]][]): Key[][] {
  return groups.flatMap(([key, [answering, ...shadowed]]) => {
    const { kind, source, isPrivate, isOverride } = answering!;
    // A member of `Object` is listed only when something overrides it.
    if (source.owner === Object && source.name === "Object") return [];
    const hides =
      shadowed.length > 0
        ? `, ${isOverride ? "overrides" : "hides"} ${shadowed.map((each) => each.source.name).join(", ")}`
        : "";
    return [[key, isPrivate ? `private ${kind}` : kind, source.name + hides]];
  });
}

export function renderText({ name, sources, extensions, members }: Survey): string {
  const sourceRows = (list: readonly Source[]): string[][] => list.map((source) => [source.name, originOf(source)]);
  return [
    oneLine(name),
    ...section("Lookup order", sourceRows(sources)),
    ...section("On the class itself", sourceRows(extensions)),
    ...section("Instance members", memberRows([...byKey(members.instance)])),
    ...section("Class members", memberRows(byName(members.class))),
  ].join("\n");
}
