import { Concern, mix } from "ts-concerns";
import { Visitable } from "ts-concerns/dispatch";
import { Attributes, Callbacks, Dirty, Enum, Fields, loadAttributes, Validations } from "ts-concerns/model";
import { afterEach, expect, inject, test, vi } from "vitest";
import { filesIn, read } from "../docs/programs.js";

// Where generated code is missing, closures give the same results, so no other test would notice that a generator is
// never reached. These tests watch `new Function`, and see which of the functions that it made are really called.

const path = inject("path");
afterEach(() => vi.unstubAllGlobals());

/** The function of ours that is generating code at this moment, as "json.ts prepareToJSON". */
function currentGenerator(): string {
  const frames = [...new Error().stack!.matchAll(/at (?:\S+\.)?(\w+) \(.*\/src\/(?:.*\/)?([\w-]+\.ts)/g)];
  const [, name, file] = frames.find(([, each]) => !["generate", "generateFor"].includes(each))!;
  return `${file} ${name}`;
}

/** A generator gives a function, a class, or a list of functions or of accessors. This reports each call of one. */
function watched(made, onCall: () => void) {
  if (Array.isArray(made)) return made.map((each) => watched(each, onCall));
  if (typeof made !== "function") return { get: watched(made.get, onCall), set: watched(made.set, onCall) };
  return new Proxy(made, {
    apply: (...args) => (onCall(), Reflect.apply(...args)),
    construct: (...args) => (onCall(), Reflect.construct(...args)),
  });
}

/** The generators whose code `work` runs. */
function generatorsRunBy(work: () => unknown): string[] {
  const run = new Set<string>();
  const construct = (target, args) => {
    const [generator, build] = [currentGenerator(), Reflect.construct(target, args)];
    return (...values) => watched(build(...values), () => run.add(generator));
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  work();
  return [...run];
}

const recordOf = (...concerns): any => new (class extends (mix(...concerns) as any) {})();
const Titled = Fields({ title: { default: "" } });

/** For each generator, the everyday use that has to run its code. */
const USES: Record<string, () => unknown> = {
  "constructor.ts generatedClass": () => recordOf(Concern("Counted").fields({ count: 0 })),
  "defaults.ts storageOf": () => recordOf(Titled),
  "defaults.ts prepareFills": () => recordOf(Titled),
  "defaults.ts definerFor": () => recordOf(Concern("Named").instanceMethods({ title() {} }), Titled),
  "accessors.ts generatedAccessors": () => recordOf(Attributes({ title: { default: "" } })).title,
  "checks.ts prepareCheck": () => recordOf(Titled).assign({}),
  "hot-method.ts defineMethod": () => recordOf(Titled).toJSON(),
  "generated-assign.ts prepareAssign": () => recordOf(Titled).assign({ title: "a" }),
  "json.ts prepareToJSON": () => recordOf(Titled).toJSON(),
  "rows.ts prepareLoad": () => loadAttributes<any>(recordOf(Titled), { title: "a" }),
  "changes.ts prepareChanges": () => recordOf(Titled, Dirty).changes,
  "predicates.ts gettersFor": () => recordOf(Enum("status", ["draft"])).isDraft,
  "registry.ts prepareRunCallbacks": () => recordOf(Callbacks("save")).runCallbacks("save", () => {}),
  "run-sync.ts straightRun": () => recordOf(Callbacks("save")).runCallbacks("save", () => {}),
  "run-sync.ts prepareIsValid": () => recordOf(Validations).isValid(),
  "visit.ts generatedVisit": () => {
    const node = recordOf(Visitable);
    for (let visit = 0; visit < 100; visit++) node.accept({ visitDefault() {} });
  },
};

test.each(Object.entries(USES))("%s runs exactly where code is generated", (generator, use) => {
  expect(generatorsRunBy(use).includes(generator)).toBe(path === "generated");
});

test("every generator in the source has such a test", () => {
  const users = filesIn("src", ".ts").filter((file) => !/\/(code-generation|class-cache)\.ts$/.test(file));
  const calls = users.flatMap((file) =>
    Array.from(read(file).matchAll(/\bgenerate(?:For)?[<(]/g), () => file.split("/").at(-1)!),
  );
  const tested = Object.keys(USES).map((generator) => generator.split(" ")[0]);
  expect(calls.toSorted()).toEqual(tested.toSorted());
});
