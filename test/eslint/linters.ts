import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { read } from "../docs/programs.js";
import { ROOT } from "../support/folders.js";

export const MANUAL = "docs/reference/lint-rules.md";

export interface Source {
  code: string;
  extension?: string;
}

export interface Report {
  rule: string;
  /** The code that is underlined. */
  text: string;
  message: string;
}

export interface Result {
  reports: Report[];
  /** The code after `--fix`. */
  fixed: string;
  /** The code after its fixes and its suggestions. */
  suggested: string;
}

/** Lints sources in a project that has the plugin installed, with the config that the manual gives. */
export type Linter = (folder: string, sources: Source[]) => Result[];

/** The block of the manual whose first line names this file. */
export function configInManual(file: string): string {
  const blocks = [...read(MANUAL).matchAll(/^```\w+\n([^]*?)^```$/gm)].map(([, text]) => text);
  return blocks.find((text) => text.startsWith(`// ${file}\n`))!;
}

/** Gives a project the plugin, built from its source. That takes a small part of the time of a whole build. */
export function installFromSource(folder: string) {
  const installed = `${folder}/node_modules/ts-concerns`;
  buildSync({
    entryPoints: [`${ROOT}/src/eslint/index.ts`],
    bundle: true,
    format: "esm",
    outfile: `${installed}/eslint.js`,
  });
  writeFileSync(
    `${installed}/package.json`,
    JSON.stringify({ type: "module", exports: { "./eslint": "./eslint.js" } }),
  );
}

function writeSources(folder: string, sources: Source[]): string[] {
  mkdirSync(`${folder}/linted`, { recursive: true });
  return sources.map(({ code, extension = "ts" }, index) => {
    const file = `linted/${index}.${extension}`;
    writeFileSync(`${folder}/${file}`, code);
    return file;
  });
}

/** A linter exits with 1 when it has reports, so only output that is not JSON shows that it has failed. */
function jsonFrom(folder: string, command: string, ...args: string[]) {
  const { stdout, stderr } = spawnSync(command, [...args, "--format", "json"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  try {
    return JSON.parse(stdout);
  } catch {
    throw new Error(`${args.join(" ")} failed:\n${stdout}${stderr}`);
  }
}

export const oxlint: Linter = (folder, sources) => {
  // Its own rules are turned off. A syntax error or a rule's crash is still reported, with no rule's name.
  const config = configInManual(".oxlintrc.json").replace("{", '{ "categories": { "correctness": "off" },');
  writeFileSync(`${folder}/.oxlintrc.json`, config);
  const files = writeSources(folder, sources);
  const lint = (...flags: string[]) =>
    jsonFrom(folder, process.execPath, `${ROOT}/node_modules/oxlint/bin/oxlint`, ...flags, ...files);
  function codeAfter(flag: string) {
    lint(flag);
    return files.map((file) => readFileSync(`${folder}/${file}`, "utf8"));
  }

  const { diagnostics, number_of_files: count } = lint();
  if (count !== files.length) throw new Error(`oxlint read ${count} of ${files.length} files.`);
  const stray = diagnostics.find(({ filename, labels }) => !files.includes(filename) || labels.length === 0);
  if (stray) throw new Error(stray.message);
  const [fixed, suggested] = [codeAfter("--fix"), codeAfter("--fix-suggestions")];

  return sources.map(({ code }, index) => ({
    reports: diagnostics
      .filter(({ filename }) => filename === files[index])
      .toSorted((first, second) => first.labels[0].span.offset - second.labels[0].span.offset)
      .map(({ code: rule, message, labels: [{ span }] }) => ({
        rule: rule?.replace(/^ts-concerns\((.*)\)$/, "$1"),
        text: Buffer.from(code).toString("utf8", span.offset, span.offset + span.length),
        message,
      })),
    fixed: fixed[index],
    suggested: suggested[index],
  }));
};

function edited(code: string, edits): string {
  return edits
    .filter(Boolean)
    .toSorted((first, second) => second.range[0] - first.range[0])
    .reduce((result, { range, text }) => result.slice(0, range[0]) + text + result.slice(range[1]), code);
}

/** `node` is the program that runs it, and `installed` is the folder of its package. */
export function eslint(node: string, installed: string, config = "eslint.config.mjs"): Linter {
  return (folder, sources) => {
    writeFileSync(`${folder}/eslint.config.mjs`, configInManual("eslint.config.mjs"));
    const files = writeSources(folder, sources);
    const results = jsonFrom(folder, node, `${installed}/bin/eslint.js`, "--config", config, ...files);

    return sources.map(({ code }, index) => {
      const { messages } = results.find(({ filePath }) => filePath === `${folder}/${files[index]}`);
      const offsetOf = (line, column) =>
        code
          .split("\n")
          .slice(0, line - 1)
          .join("\n").length +
        (line > 1 ? 1 : 0) +
        column -
        1;
      return {
        reports: messages.map(({ ruleId, message, line, column, endLine, endColumn }) => ({
          rule: ruleId?.replace("ts-concerns/", ""),
          text: code.slice(offsetOf(line, column), offsetOf(endLine, endColumn)),
          message,
        })),
        fixed: edited(
          code,
          messages.map(({ fix }) => fix),
        ),
        suggested: edited(
          code,
          messages.map(({ fix, suggestions }) => fix ?? suggestions?.[0]?.fix),
        ),
      };
    });
  };
}
