import { mkdirSync, writeFileSync } from "node:fs";

/** Each shipped concern, with an expression that uses one of its members through `this`. */
const SHIPPED = {
  'Attributes({ title: { default: "" } })': 'this.assign({ title: "" }).title',
  'Callbacks("save")': 'this.runCallbacks("save", () => 1)',
  "Configurable({ size: 1 })": "this.toString()",
  Dirty: "this.isChanged() && this.changes",
  DoubleDispatch: 'this.doubleDispatch("on", {})',
  DoubleDispatchByClassName: 'this.doubleDispatch("on", {})',
  'Enum("status", ["draft", "live"])': 'this.assign({ status: "live" }).isDraft',
  "Fields({ stars: { default: 0 } })": "this.assign({ stars: 1 }).stars",
  ValidationCallbacks: "this.isValid()",
  Validations: "this.isValid() && this.errors.size",
  Visitable: "this.accept({ visitDefault: () => 1 })",
};

const IMPORTS = `import { Concern, Configurable, mix, Part } from "ts-concerns";
  import { DoubleDispatch, DoubleDispatchByClassName, Visitable } from "ts-concerns/dispatch";
  import { Attributes, Callbacks, Dirty, Enum, Fields, ValidationCallbacks, Validations } from "ts-concerns/model";`;

/** The ways to put shipped concerns under a user's own. `use` is the body of one of the user's methods. */
const WAYS: Record<string, (concerns: string, use: string) => string> = {
  dependsOn: (
    concerns,
    use,
  ) => `const Own = Concern("Own").dependsOn(${concerns}).instanceMethods({ use() { ${use} } });
    class Host extends mix(Own) {}`,
  requires: (concerns, use) => `class Base extends mix(${concerns}) {}
    const Own = Concern("Own").requires<Base, typeof Base>().instanceMethods({ use() { ${use} } });
    class Host extends mix(Base, Own) {}`,
  partOf: (concerns, use) => `const Own = Concern("Own").partOf<Host>().instanceMethods({ use() { ${use} } });
    class Host extends mix(${concerns}, Own) {}`,
  "partOf-and-dependsOn": (concerns, use) => `class Base extends mix(${concerns}) {}
    const Own = Concern("Own").dependsOn(${concerns}).partOf<Host>().instanceMethods({ use() { ${use} } });
    class Host extends mix(Base, Own) {}`,
  "part-class": (concerns, use) => `class Own extends Part(${concerns}).of<Host>() { use() { ${use} } }
    class Host extends mix(${concerns}, Own) {}`,
  whole: (concerns, use) => `class Own extends Part().of<Host>() { use() { ${use.replaceAll("this.", "this.whole.")} } }
    class Host extends mix(${concerns}, Own) {}`,
};

/** Writes a program for each shipped concern and each pair of them, in each way. */
export function writeShippedPairs(folder: string) {
  mkdirSync(folder, { recursive: true });
  const names = Object.keys(SHIPPED);
  const sets = names.flatMap((first, index) => [[first], ...names.slice(index + 1).map((second) => [first, second])]);
  for (const [index, set] of sets.entries()) {
    const use = `return [${set.map((name) => SHIPPED[name]).join(", ")}].length;`;
    for (const [way, write] of Object.entries(WAYS)) {
      const check = "export const count: number = new Host().use();\n// @ts-expect-error\nnew Host().madeUp;";
      writeFileSync(`${folder}/${way}-${index}.ts`, `${IMPORTS}\n${write(set.join(", "), use)}\n${check}`);
    }
  }
}
