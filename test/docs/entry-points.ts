import { read } from "./programs.js";

export const ENTRY_POINTS = {
  "ts-concerns": "src",
  "ts-concerns/model": "src/model",
  "ts-concerns/dispatch": "src/dispatch",
  "ts-concerns/inspect": "src/inspect",
  "ts-concerns/macros": "src/macros",
  "ts-concerns/classes": "src/classes",
};

/** Every name that an entry point exports, types included, with the file that declares it. */
export function exportsOf(entry: string): { name: string; file: string }[] {
  const folder = ENTRY_POINTS[entry];
  return [...read(`${folder}/index.ts`).matchAll(/export (?:type )?\{([^}]*)\} from "(.*)\.js"/g)].flatMap(
    ([, names, path]) =>
      (names.match(/\b(?!type\b)\w+/g) ?? []).map((name) => ({ name, file: `${folder}/${path}.ts` })),
  );
}
