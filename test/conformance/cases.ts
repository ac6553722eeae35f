import { readdirSync, readFileSync } from "node:fs";

export function recordedCases(kind: "concerns" | "callbacks" | "dirty" | "validation") {
  const files = readdirSync(import.meta.dirname).filter((file) => file.startsWith(kind) && file.endsWith(".json"));
  return files.flatMap((file) =>
    JSON.parse(readFileSync(`${import.meta.dirname}/${file}`, "utf8")).map((recorded, index) => ({
      title: `${file} case ${index}`,
      ...recorded,
    })),
  );
}
