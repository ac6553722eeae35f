import { checkObject } from "../compose/plan/targets.js";
import { checkOptions, invalidArgument } from "../support/arguments.js";
import { renderMermaid } from "./mermaid.js";
import { survey } from "./survey.js";
import { renderText } from "./text.js";

/**
 * Describes what a class or object is made of: the lookup order, who pulled each concern in, who owns
 * each member and what it hides. It runs no getter and shows no property's value. With
 * `{ format: "mermaid" }` it draws the graph of classes and concerns.
 *
 * @example
 * class Post extends mix(Concern("Taggable").instanceMethods({ tag() {} })) {}
 * console.log(explain(Post));
 */
export function explain(target: object, options: { format?: "text" | "mermaid" } = {}): string {
  checkObject("explain", target);
  checkOptions("explain", options, ["format"]);
  const { format = "text" } = options;
  if (format === "text") return renderText(survey(target));
  if (format === "mermaid") return renderMermaid(survey(target));
  throw invalidArgument("explain", 'the format "text" or "mermaid"', format);
}
