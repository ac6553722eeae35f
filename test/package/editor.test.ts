import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import ts5 from "ts5";
import ts6 from "ts6";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { ROOT, scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { compile, copyFixtures } from "../types/compiler.js";

// TypeScript 7 has no language service to call in-process. It writes the declarations that the others read here.

const PROFILE = `import { Concern } from "ts-concerns";
import { Attributes } from "ts-concerns/model";

export const Profile = Concern("Profile")
  .dependsOn(Attributes({
    /** An attribute. */
    nick: { default: "" },
  }))
  .fields({
    /** A field. */
    visits: 0,
  })
  .fields({
    /** A computed field. */
    tags: (): string[] => [],
  })
  .classAttributes({
    /** A class attribute. */
    limit: 10,
  });

export class Voiced extends Part().of<Speaker>() {
  /** A part's field. */
  voice = () => this.whole.volume;
  /** A part's static. */
  static choir() {}
}
export class Speaker extends mix(Voiced) { volume = 1; }

export interface NameMembers {
  /** A declared attribute. */
  surname: string;
  /** A declared field. */
  aliases: string[];
}
const named = Concern("Named").dependsOn(Attributes({ surname: { default: "" } })).fields({ aliases: (): string[] => [] });
export const Named: Concern<NameMembers & InstanceOf<typeof named>> = named;
import { type InstanceOf, mix, Part } from "ts-concerns";
`;
const userOf = (library: string) => `import { mix } from "ts-concerns";
import { Named, Profile, Speaker } from "${library}";
class User extends mix(Profile, Named) {}
const user = new User().assign({ nick: "ada" });
console.log(user.nick, user.visits, user.tags, User.limit, user.surname, user.aliases);
console.log(new Speaker().voice, Speaker.choir);
`;

const folder = scratchFolder(afterAll);
beforeAll(() => {
  run(folder, "npm", "install", inject("tarball"));
  writeFileSync(`${folder}/profile.ts`, PROFILE);
  writeFileSync(`${folder}/user.ts`, userOf("./profile.js"));
  writeFileSync(`${folder}/consumer.ts`, userOf("./out/profile.js"));
  copyFixtures(folder, "library", "application", "bystander", "isolated");
  for (const name of ["examples", "help-desk"])
    cpSync(`${ROOT}/docs/${name}`, `${folder}/${name}`, { recursive: true });
  for (const name of ["@types", "undici-types", "zod"])
    cpSync(`${ROOT}/node_modules/${name}`, `${folder}/node_modules/${name}`, { recursive: true });
});

describe.each([
  ["5.9", ts5],
  ["6", ts6],
])("the language service of TypeScript %s", (_, ts: any) => {
  function serviceFor(...files: string[]) {
    const { compilerOptions } = JSON.parse(readFileSync(`${ROOT}/test/types/options.json`, "utf8"));
    const json = { ...compilerOptions, types: ["node"], paths: { library: [`${folder}/library/index.ts`] } };
    return ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCurrentDirectory: () => folder,
      getCompilationSettings: () => ts.convertCompilerOptionsFromJson(json, folder).options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => files.map((file) => `${folder}/${file}`),
      getScriptVersion: () => "1",
      getScriptSnapshot: (path) =>
        existsSync(path) ? ts.ScriptSnapshot.fromString(readFileSync(path, "utf8")) : undefined,
    });
  }
  const at = (file: string, member: string) => [
    `${folder}/${file}`,
    readFileSync(`${folder}/${file}`, "utf8").lastIndexOf(`.${member}`) + 1,
  ];
  const docsIn = (file: string, ...members: string[]) => {
    const service = serviceFor(file);
    return members.map((member) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(...at(file, member)).documentation),
    );
  };

  test.each(["nick", "visits", "tags", "limit"])("goes to the definition of %s, and renames it there", (member) => {
    const service = serviceFor("user.ts");
    const definition = { fileName: `${folder}/profile.ts`, textSpan: { start: PROFILE.indexOf(`${member}:`) } };
    expect(service.getDefinitionAtPosition(...at("user.ts", member))).toMatchObject([definition]);
    const renamed = service.findRenameLocations(...at("user.ts", member), false, false, {});
    expect(renamed.filter(({ fileName }) => fileName === definition.fileName)).toMatchObject([definition]);
    expect(renamed).toHaveLength(member === "nick" ? 3 : 2);
  });

  test("goes from one of our exports to its declaration, which has the doc comment", () => {
    const position = PROFILE.indexOf("mix(Voiced)");
    const [{ fileName, textSpan }] = serviceFor("profile.ts").getDefinitionAtPosition(`${folder}/profile.ts`, position);
    expect(fileName).toMatch(/ts-concerns\/dist\/cjs\/compose\/mix\.d\.ts$/);
    expect(readFileSync(fileName, "utf8").slice(0, textSpan.start)).toMatch(
      /@example[^]*\*\/\nexport declare function $/,
    );
  });

  test("shows doc comments from the source", () => {
    expect(docsIn("user.ts", "nick", "visits", "tags", "limit")).toEqual([
      "An attribute.",
      "A field.",
      "A computed field.",
      "A class attribute.",
    ]);
  });

  test.each(["ts5", "ts6", "ts7"])("shows doc comments from the declarations that %s writes", (version) => {
    compile({ compiler: `${import.meta.dirname}/node_modules/${version}`, folder, include: ["profile.ts"] });
    expect(docsIn("consumer.ts", "visits", "limit", "surname", "aliases")).toEqual([
      "A field.",
      "A class attribute.",
      "A declared attribute.",
      "A declared field.",
    ]);
    expect(docsIn("consumer.ts", "voice", "choir")).toEqual(["A part's field.", "A part's static."]);
    for (const [file, source] of [
      ["consumer.ts", "out/profile.d.ts"],
      ["user.ts", "profile.ts"],
    ]) {
      expect(serviceFor(file).getDefinitionAtPosition(...at(file, "choir"))).toMatchObject([
        { fileName: `${folder}/${source}`, name: "choir", containerName: "Voiced" },
      ]);
    }
  });

  test("calls the first parameter of `new` options, however many concerns declare some", () => {
    const source = `import { Concern, mix } from "ts-concerns";
      const Snapping = Concern("Snapping").options<{ grid?: number }>();
      class Optional extends mix(Snapping, Concern("Tinted").options<{ tint?: string }>()) {}
      class Required extends mix(class { constructor(config: { id: 1 }) {} }, Snapping) {}
      new Optional();
      new Required({ id: 1 });`;
    writeFileSync(`${folder}/options.ts`, source);
    const hoverOf = (text) =>
      ts.displayPartsToString(
        serviceFor("options.ts").getQuickInfoAtPosition(`${folder}/options.ts`, source.indexOf(text)).displayParts,
      );
    expect(hoverOf("Optional()")).toContain("(options?: ");
    expect(hoverOf("Required({")).toContain("(options: ");
  });

  test("keeps hovers and errors short, with the member's name early, and strikes .partOf through", () => {
    const source = `import { Concern, mix } from "ts-concerns";
      const Titled = Concern("Titled").requires<{ title: string }>().instanceMethods({ shout() { return this.title; } });
      Concern("Tagged").fields({ tags: [] as string[] });
      class Post extends mix(Titled) {}
      Titled.partOf<Post>();`;
    writeFileSync(`${folder}/mistakes.ts`, source);
    const [service, file] = [serviceFor("mistakes.ts"), `${folder}/mistakes.ts`];
    const hover = ts.displayPartsToString(service.getQuickInfoAtPosition(file, source.indexOf("this")).displayParts);
    expect(hover.replaceAll(/\s+/g, " ")).toBe("DeclaredSoFar<{ shout(): string; } & { title: string; }, {}>");
    const [shared, missing] = service
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    expect([shared.slice(0, 140), missing.slice(0, 100)]).toEqual([
      expect.stringContaining("Give 'tags' a function"),
      expect.stringContaining("Requires<{ title"),
    ]);
    expect(Math.max(shared.length, missing.length)).toBeLessThan(550);
    expect(service.getSuggestionDiagnostics(file).filter((each) => each.reportsDeprecated)).toMatchObject([
      { start: source.indexOf("partOf") },
    ]);
  });

  /** The members of classes and object literals that are `any`, or that return it. */
  function untypedMembersIn(files: string[]): string[] {
    const program = serviceFor(...files).getProgram();
    const checker = program.getTypeChecker();
    const isAny = (type) => !!(type.flags & ts.TypeFlags.Any);
    const found: string[] = [];
    function visit(node) {
      if (
        (ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isPropertyAccessExpression(node)) &&
        node.name
      ) {
        const type = checker.getTypeAtLocation(ts.isPropertyAccessExpression(node) ? node : node.name);
        const results = ts.isPropertyAccessExpression(node)
          ? []
          : type.getCallSignatures().map((signature) => signature.getReturnType());
        if ([type, ...results].some(isAny))
          found.push(`${node.getSourceFile().fileName.slice(folder.length + 1)}: ${node.name.getText()}`);
      }
      ts.forEachChild(node, visit);
    }
    for (const file of files) visit(program.getSourceFile(`${folder}/${file}`));
    return found;
  }

  test("finds no member of a fixture or an example that is `any`", () => {
    const files = ["library", "application", "bystander", "isolated", "examples", "help-desk"].flatMap((name) =>
      readdirSync(`${folder}/${name}`, { recursive: true, encoding: "utf8" })
        .filter((file) => file.endsWith(".ts"))
        .map((file) => `${name}/${file}`),
    );
    writeFileSync(`${folder}/control.ts`, 'export const loose = { get parsed() { return JSON.parse("1"); } };');
    expect(untypedMembersIn([...files, "control.ts"])).toEqual(["control.ts: parsed"]);
  });
});
