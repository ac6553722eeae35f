import { spawnSync } from "node:child_process";
import { expect } from "vitest";

/** Runs a command to its end and returns what it printed. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, DENO_NO_UPDATE_CHECK: "1" };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
  return stdout;
}

/** The lines that a program announces in its `// => line` comments. */
export function announcedLines(source: string): string[] {
  return [...source.matchAll(/\/\/ =>(?: (.*))?$/gm)].map(([, line = ""]) => line);
}

/** Asserts that each announced line was printed, in order. */
export function expectAnnounced(source: string, output: string) {
  const announced = announcedLines(source);
  const found: string[] = [];
  for (const line of output.split("\n")) if (line === announced[found.length]) found.push(line);
  expect(found, output).toEqual(announced);
}
