import type { Source, Survey } from "./survey.js";
import { isDependency, oneLine } from "./text.js";

/**
 * Escapes a name for use in a Mermaid label. Mermaid would read HTML, Markdown, icons and maths there, so all
 * punctuation becomes entity codes.
 */
function label(name: string): string {
  return `"${oneLine(name).replace(/[^\p{L}\p{N} ]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}

/**
 * Draws a survey as a flowchart. Classes are boxes, and concerns are rounded. An arrow leads from a class or concern to
 * what it brought in.
 */
export function renderMermaid({ name, sources, extensions }: Survey): string {
  // The arrows start at the target. If that is an object or a bare result of `mix`, it is not among the sources, and
  // needs a box of its own.
  const firstClass = sources.find(({ layer }) => layer?.mode !== "prepend");
  const subject: Source[] = firstClass?.name === name && !firstClass.layer ? [] : [{ name, owner: undefined }];
  const nodes = [...subject, ...sources, ...extensions];
  const ids = new Map(nodes.map((node, index) => [node, `n${index}`]));
  const idOf = (source: Source): string => ids.get(source)!;
  const arrow = (from: Source | undefined, text: string, to: Source | undefined): string[] =>
    from && to ? [`  ${idOf(from)} ${text} ${idOf(to)}`] : [];
  const classes = nodes.filter(({ layer }) => !layer);
  const parents = new Map(classes.map((node, index) => [node, classes[index + 1]]));
  const byOwner = new Map(classes.filter(({ owner }) => owner).map((node) => [node.owner, node]));
  const byLayer = new Map(nodes.map((node) => [node.layer, node]));
  const byMark = new Map(nodes.toReversed().map((node) => [node.layer?.definition.marks[0], node]));

  let classAbove: Source | undefined;
  const arrows = nodes.flatMap((node) => {
    const { layer, via } = node;
    if (!layer) return arrow((classAbove = node), "==>", parents.get(node));
    const host = byOwner.get(layer.target) ?? classAbove;
    const hookOwner = via && byMark.get(via.marks[0]);
    const pulledIn = isDependency(node)
      ? []
      : arrow(hookOwner ?? host, hookOwner ? "-->|hook|" : `-->|${layer.mode}|`, node);
    // A role has no list of the layers that it needs, so for a role they are looked up by its dependencies.
    const needs =
      layer.mode === "extend"
        ? layer.definition.dependencies.map(({ marks }) => byMark.get(marks[0]))
        : layer.needs.map((needed) => byLayer.get(needed));
    return [...pulledIn, ...needs.flatMap((needed) => arrow(node, "-.->|depends on|", needed))];
  });

  const shapes = nodes.map(
    (node) => `  ${idOf(node)}${node.layer ? `([${label(node.name)}])` : `[${label(node.name)}]`}`,
  );
  return ["flowchart TD", ...shapes, ...arrows].join("\n");
}
