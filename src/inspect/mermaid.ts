import type { Source, Survey } from "./survey.js";
import { isDependency, oneLine } from "./text.js";

/** Mermaid reads HTML, Markdown, icons and maths inside a label, so all punctuation goes in as entity codes. */
function label(name: string): string {
  return `"${oneLine(name).replace(/[^\p{L}\p{N} ]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}

/** Classes are boxes and concerns are rounded. Arrows run from whoever pulled something in. */
export function renderMermaid({ name, sources, extensions }: Survey): string {
  // An object or a class made by `mix` is not in its own lookup order, yet the arrows start there.
  const firstClass = sources.find(({ layer }) => layer?.mode !== "prepend");
  const subject: Source[] = firstClass?.name === name && !firstClass.layer ? [] : [{ name, owner: undefined }];
  const nodes = [...subject, ...sources, ...extensions];
  const classes = nodes.filter(({ layer }) => !layer);
  const idOf = (source: Source): string => `n${nodes.indexOf(source)}`;
  const arrow = (from: Source | undefined, text: string, to: Source | undefined): string[] =>
    from && to ? [`  ${idOf(from)} ${text} ${idOf(to)}`] : [];

  const arrows = nodes.flatMap((node, index) => {
    const { layer } = node;
    if (!layer) return arrow(node, "==>", classes[classes.indexOf(node) + 1]);
    const host =
      classes.find(({ owner }) => owner && owner === layer.target) ??
      nodes.slice(0, index).findLast((each) => !each.layer);
    const hookOwner = nodes.find((each) => each.layer?.definition === layer.via && layer.via);
    const pulledIn = isDependency(layer)
      ? []
      : arrow(hookOwner ?? host, hookOwner ? "-->|hook|" : `-->|${layer.mode}|`, node);
    const needs = layer.needs.flatMap((needed) =>
      arrow(
        node,
        "-.->|depends on|",
        nodes.find((each) => each.layer === needed),
      ),
    );
    return [...pulledIn, ...needs];
  });

  const shapes = nodes.map(
    (node) => `  ${idOf(node)}${node.layer ? `([${label(node.name)}])` : `[${label(node.name)}]`}`,
  );
  return ["flowchart TD", ...shapes, ...arrows].join("\n");
}
