import { readdirSync } from "node:fs";
import { resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const SITE: string = fileURLToPath(new URL("..", import.meta.url));
export const ROOT: string = resolve(SITE, "..");

/** Where the pages are gathered for VitePress, so that nothing is ever written to docs/. Git ignores it. */
export const PAGES: string = resolve(SITE, "pages");

/** The paths of a folder's files that end in this way, at any depth, from that folder. */
export function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(sep, "/"))
    .filter((file) => file.endsWith(ending))
    .sort();
}
