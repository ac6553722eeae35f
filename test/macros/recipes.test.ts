import { Concern, exclude, include, mix } from "ts-concerns";
import { Fields } from "ts-concerns/model";
import { describe, expect, test, vi } from "vitest";
import { fail } from "../support/errors.js";

// A recipe prints its example when it is imported.
const log = vi.spyOn(console, "log").mockImplementation(() => {});
const FILES =
  "acts-as-page api-clients assetable belongs-to controller delegate encryptable enum field-macro healthcheck memoize rescue-from state-machine";
const recipes = Object.assign(
  {},
  ...(await Promise.all(FILES.split(" ").map((file) => import(`../../docs/examples/${file}.ts`)))),
  await import("./copied-enum.js"),
);
log.mockRestore();

/** How to use one recipe as a plugin. A use is told from another by its word, "one" or "two". */
interface Plugin {
  /** A base class with what the recipe needs. */
  base(): any;
  /** The concern for one use of a factory. */
  concern?(word: string): any;
  /** One call of a macro. */
  call?(klass, word: string): void;
  /** Whether that use is in effect on a record. */
  works(record, word: string): unknown;
  /** The method that a host would override, for the word "one". */
  method?: string;
  /** Whether a later use replaces an earlier one. */
  isSetting?: true;
}

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const FAILURES = { one: RangeError, two: TypeError };

/** A class with the methods `one` and `two`, which note their calls. */
const noting = (...concerns) =>
  class extends (mix(...concerns) as any) {
    calls: string[] = [];
    one() {
      return void this.calls.push("one");
    }
    two() {
      return void this.calls.push("two");
    }
    index() {}
  };
const timesCalled = (record, word) => record.calls.filter((each) => each === word).length;

class Target {
  #secret = "target's";
  one() {
    return this.#secret;
  }
  two() {
    return this.#secret;
  }
}

const PLUGINS: Record<string, Plugin> = {
  enum: {
    base: () => mix(Fields({ one: { default: "" }, two: { default: "" } })),
    concern: (word) => recipes.Enum(word, [`${word}A`, `${word}B`]),
    works(record, word) {
      record[`mark${capital(word)}B`]?.();
      return record[word] === `${word}B` && record[`is${capital(word)}B`]() && !record[`is${capital(word)}A`]();
    },
    method: "markOneB",
  },
  "scoped enum": {
    base: () => mix(recipes.IntegerColumns, Fields({ one: { default: "" }, two: { default: "" } })),
    concern: (word) => recipes.ScopedEnum(word, [`${word}A`, `${word}B`]),
    works: (record, word) => record[`is${capital(word)}A`] && record.toRow()[word] === 0,
  },
  "state machine": {
    base: () => mix(Fields({ one: { default: "off" }, two: { default: "off" } })),
    concern: (word) => recipes.StateMachine(word, [{ event: `start${word}`, from: ["off"], to: "on" }]),
    works: (record, word) => (record[`start${word}`]?.(), record[word] === "on" && !record[`canStart${word}`]()),
    method: "startone",
  },
  "state machine's guards": {
    base: () =>
      noting(
        Fields({ state: { default: "off" } }),
        recipes.StateMachine(
          "state",
          ["one", "two"].map((event) => ({ event: `go${event}`, from: ["off"], to: "on" })),
        ),
      ),
    call: (klass, word) => klass[`guardGo${word}`](word),
    works: (record, word) => !record[`canGo${word}`](),
    method: "one",
  },
  delegate: {
    base: () => mix(Concern("Owner").fields({ target: () => new Target() })),
    concern: (word) => recipes.Delegate("target", Target, { methods: [word] }),
    works: (record, word) => record[word]?.() === "target's",
    method: "one",
  },
  rescueFrom: {
    base: () => noting(recipes.Rescuable),
    call: (klass, word) => klass.rescueFrom(FAILURES[word], word),
    works: (record, word) =>
      record
        .rescuing(() => Promise.reject(new FAILURES[word]()))
        .then(
          () => timesCalled(record, word) === 1,
          () => false,
        ),
    method: "one",
  },
  memoize: {
    base: () => noting(recipes.Memoizing),
    call: (klass, word) => klass.memoize(word),
    works: (record, word) => (
      record[word](),
      record[word](),
      timesCalled(record, word) === 1 && Object.keys(record).length === 1
    ),
    method: "one",
  },
  beforeAction: {
    base: () => noting(recipes.Controller),
    call: (klass, word) => klass.beforeAction(word, { only: ["index"] }),
    works: (record, word) => (record.process("index"), timesCalled(record, word) === 1),
    method: "one",
  },
  encryptable: {
    base: () => mix(),
    concern: (word) => recipes.Encrypted(word),
    works: (record, word) => (
      (record[word] = "hay fever"),
      record[word] === "hay fever" && !JSON.stringify(record).includes(`"${word}":"hay fever"`)
    ),
  },
  assetable: {
    base: () => mix(),
    concern: (word) => recipes.Assetable(word === "one" ? 1 : 2),
    works(record, word) {
      const name = word === "one" ? "asset1" : "asset2";
      record[name] = word;
      return JSON.parse(JSON.stringify(record)).assets?.[name] === word;
    },
  },
  field: {
    base: () => mix(recipes.Form),
    call: (klass, word) => klass.field(word),
    works: (record, word) => record.constructor.render().includes(word),
  },
  actsAsPage: {
    base: () => mix(recipes.ActsAsPage),
    call: (klass, word) => klass.actsAsPage(word),
    works: (record, word) => record.path?.() === `/${word}/index`,
    method: "path",
    isSetting: true,
  },
  healthcheck: {
    base: () => mix(recipes.Healthcheck),
    call: (klass, word) => klass.healthcheck(word),
    works: (record, word) => record.probe() === `GET ${word}`,
    method: "probe",
    isSetting: true,
  },
  baseUri: {
    base: () => mix(recipes.HttpClient),
    call: (klass, word) => klass.baseUri(word),
    works: (record, word) => record.constructor.request("").startsWith(word),
    isSetting: true,
  },
};

describe.each(Object.entries(PLUGINS))("%s", (name, plugin) => {
  const use = (klass, word) => (plugin.call ? plugin.call(klass, word) : include(klass, plugin.concern!(word)));
  const asConcern = (word) => plugin.concern?.(word) ?? Concern("Using").included((host) => use(host, word));
  const newClass = (Parent = plugin.base()): any => class extends Parent {};
  const works = async (klass, word) => !!(await plugin.works(new klass(), word));
  const wordsOn = async (klass) => [await works(klass, "one"), await works(klass, "two")];
  const both = [!plugin.isSetting, true];

  test("twice on one class, with the same arguments and with others", async () => {
    const Host = newClass();
    expect(await wordsOn(Host)).toEqual([false, false]);
    for (const word of ["one", "one", "two"]) use(Host, word);
    expect(await wordsOn(Host)).toEqual(both);
  });

  test("again in a subclass", async () => {
    const Parent = newClass();
    use(Parent, "one");
    const Child = newClass(Parent);
    for (const word of ["one", "two"]) use(Child, word);
    expect([await wordsOn(Parent), await wordsOn(Child)]).toEqual([[true, false], both]);
  });

  test("with a later addition on the parent", async () => {
    const Parent = newClass();
    const [Child, Sibling] = [newClass(Parent), newClass(Parent)];
    use(Child, "two");
    await Promise.all([wordsOn(Child), wordsOn(Sibling)]);
    use(Parent, "one");
    expect([await wordsOn(Child), await wordsOn(Sibling)]).toEqual([both, [true, false]]);
  });

  test.runIf(plugin.method)("overridden by the host", async () => {
    const override = vi.fn();
    const method = plugin.method!;
    class Host extends (mix(plugin.base(), asConcern("one")) as any) {
      [method](...args) {
        override();
        return super[method](...args);
      }
    }
    // An override is a new method, so it has to ask for a cache of its own.
    if (name === "memoize") use(Host, "one");
    expect([await works(Host, "one"), override.mock.calls.length]).toEqual([true, 1]);
  });

  test("after exclude", async () => {
    const concern = asConcern("one");
    const Host = include(newClass(), concern);
    expect(await works(Host, "one")).toBe(true);
    exclude(Host, concern);
    expect(await works(Host, "one")).toBe(false);
  });

  test("after a failed mix", async () => {
    const Base = newClass();
    const Failing = Concern("Failing").included(() => (use(Base, "two"), fail()));
    expect(() => mix(Base, asConcern("one"), Failing)).toThrow("boom");
    expect([await wordsOn(Base), await wordsOn(mix(Base, asConcern("one")))]).toEqual([
      [false, false],
      [true, false],
    ]);
  });

  test("behind a proxy of the class, and of the record", async () => {
    const Host = newClass();
    use(new Proxy(Host, {}), "one");
    expect(await plugin.works(new Proxy(new Host(), {}), "one")).toBe(true);
  });
});

test("two enums of one class cannot share a value", () => {
  expect(() => mix(recipes.Enum("a", ["on"]), recipes.Enum("b", ["on"]))).toThrow("share a value");
});

test("a host's accessor over an encrypted attribute still stores ciphertext", () => {
  class Host extends (mix(recipes.Encrypted("note")) as any) {
    set note(text) {
      super.note = text.trim();
    }
  }
  expect(JSON.stringify(Object.assign(new Host(), { note: " hay fever " }))).toMatch(
    /^{"ciphertexts":{"note":"[\w+/=]+"}}$/,
  );
});

test("an integer column that is absent is left alone, and one that holds no position is refused", () => {
  const post = new (mix(recipes.IntegerColumns, recipes.ScopedEnum("status", ["draft", "live"])) as any)();
  post.assign({ status: "live" }).loadRow({});
  for (const status of [null, 7]) expect(() => post.loadRow({ status })).toThrow("no position");
  expect(post.toRow()).toEqual({ status: 1 });
});

test("belongsTo takes a form's id, and a target of any class", () => {
  const owner = { id: 5 };
  const pet = new (mix(recipes.BelongsTo("owner", (id) => (id === 5 ? owner : undefined))) as any)();
  expect(pet.assign({ ownerId: "5" }).owner).toBe(owner);
  expect([undefined, owner].map((each) => Object.assign(pet, { owner: each }).ownerId)).toEqual([null, 5]);
});
