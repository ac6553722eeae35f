// One import from type-fest has a user's compiler read all of it, some two hundred files. So the build copies the few
// declarations that we need into the package.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, posix, resolve } from "node:path";
import { parseAst } from "rolldown/parseAst";

const TYPE_FEST = resolve(import.meta.dirname, "../node_modules/type-fest");
const IMPORT = /import type \{([^}]*)\} from "type-fest";/g;

/** The declaration that a name in a file stands for, through imports and re-exports. A built-in type has none. */
function declarationOf(file, name, isImported = false) {
  const text = readFileSync(file, "utf8");
  for (const statement of parseAst(text, { lang: "dts" }).body) {
    const node = statement.declaration ?? statement;
    if (node.id?.name === name && (statement.declaration || !isImported))
      return { file, node, text: text.slice(node.start, node.end) };
    const specifier = statement.specifiers?.find((each) => (each.exported ?? each.local).name === name);
    if (!statement.source || !(specifier || statement.type === "ExportAllDeclaration")) continue;
    const found = declarationOf(resolve(dirname(file), statement.source.value), name, true);
    if (found) return found;
    if (specifier) throw new Error(`${file} renames ${name}, which cannot be followed.`);
  }
  return undefined;
}

function namesUsedIn(node) {
  if (typeof node !== "object" || node === null) return [];
  const name = node.typeName?.name ?? node.expression?.name ?? node.exprName?.name;
  return [...(name ? [name] : []), ...Object.values(node).flatMap(namesUsedIn)];
}

/** One file that exports `names`, and has all that they are made from. */
function declarationsFor(names) {
  const needed = new Map();
  function add(file, name) {
    const found = declarationOf(file, name);
    if (!found || needed.get(name)?.file === found.file) return;
    if (needed.has(name)) throw new Error(`type-fest has two types of the name ${name}, which one file cannot hold.`);
    needed.set(name, found);
    for (const used of new Set(namesUsedIn(found.node))) add(found.file, used);
  }
  for (const name of names) add(`${TYPE_FEST}/index.d.ts`, name);
  const { version } = JSON.parse(readFileSync(`${TYPE_FEST}/package.json`, "utf8"));
  const notice = `/*\nFrom type-fest ${version}.\n\n${readFileSync(`${TYPE_FEST}/license-mit`, "utf8")}*/`;
  const declarations = [...needed.values()].map(({ text }) => text);
  return [notice, ...declarations, `export type { ${[...names].join(", ")} };\n`].join("\n\n");
}

/** Has the declarations in `folder` import a local copy of what they take from type-fest. */
export function carryTypeFest(folder) {
  const names = new Set();
  for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((each) =>
    each.endsWith(".d.ts"),
  )) {
    const copy = posix.relative(posix.dirname(path.replaceAll("\\", "/")), "type-fest.js");
    const text = readFileSync(`${folder}/${path}`, "utf8").replaceAll(IMPORT, (_, list) => {
      for (const name of list.match(/\w+/g)) names.add(name);
      return `import type {${list}} from "./${copy}";`;
    });
    writeFileSync(`${folder}/${path}`, text);
  }
  writeFileSync(`${folder}/type-fest.d.ts`, declarationsFor(names));
}
