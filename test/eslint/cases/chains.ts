// Which chains are ours. All rules but one share that code, so one of them stands for all.
import { cases } from "./case.js";

const STEP = ".overrides((parent) => ({ save: () => «parent.save()» }));";
const from = (imports: string, extension = "ts") => ({ imports, extension });

export const chains = [
  ...cases(
    (start) => start + STEP,
    [
      ["after other steps", 'Concern("A").dependsOn(B).requires<C>().options<D>().field(key, 0)["fields"]({})'],
      ["a renamed import", 'define("A")', from('import { Concern as define } from "ts-concerns";')],
      ["a namespace", 'concerns.Concern("A")', from('import * as concerns from "ts-concerns";')],
      [
        "a name taken from a namespace",
        'const { Concern: define } = concerns; define("A")',
        from('import * as concerns from "ts-concerns";'),
      ],
      ["require", 'Concern("A")', from('const { Concern } = require("ts-concerns");', "cjs")],
      ["a required namespace", 'concerns.Concern("A")', from('const concerns = require("ts-concerns");', "cjs")],
      [
        "constants",
        'const define = Concern; const a = define("A") as Concern; interface b {} const b = a.fields({}); b!',
      ],
      ["a shipped concern", "Dirty", from('import { Dirty } from "ts-concerns/model";')],
      ["a shipped factory", 'Field("a", {})'],
      ["a factory of the same file", 'const Counter = Concern.factory(build); Counter("a")'],
      ["a long chain", `Concern("A")${".fields({})".repeat(200)}`],
    ],
  ),
  ...cases(
    (start) => start + STEP.replaceAll(/[«»]/g, ""),
    [
      ["another library", 'Concern("A")', from('import { Concern } from "other";')],
      ["a library with a longer name", 'Concern("A")', from('import { Concern } from "ts-concerns-extra";')],
      ["a module of the user's", "Taggable", from('import { Taggable } from "./ts-concerns";')],
      ["a global", 'Concern("A")', from("")],
      ["another export under that name", 'Concern("A")', from('import { mix as Concern } from "ts-concerns";')],
      ["a class's own static", "mix(Model)", from('import { mix } from "ts-concerns";')],
      ["a member of a concern", 'Concern("A").name'],
      ["a shadowing parameter", '(Concern) => Concern("A")'],
      ["a shadowing require", '(require) => require("ts-concerns").Concern("A")'],
      ["a variable that is assigned again", 'let a = Concern("A"); a = other; a'],
      ["constants that define each other", "const a = b.fields({}), b = a, { c } = c; c(); a"],
    ],
  ),
];
