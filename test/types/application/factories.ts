import { Attached, Captioned, type Casts, Chosen, Clicked, Preset, Remembering, Snapping, Tokened } from "library";
import { Concern, type InstanceOf, mix, Part } from "ts-concerns";
import { Attributes, Field, Fields, type InputsOf } from "ts-concerns/model";
import { typeOf } from "./expect.js";

declare const numeric: Casts<string, number>;
declare const size: Casts<string, "small" | "large">;
declare const nullableDate: Casts<string | null, Date | null>;
declare const flag: boolean;

// A factory is used twice in one class.
export class Button extends mix(
  Clicked("clicks"),
  Clicked("views"),
  Tokened("key"),
  Tokened("secret"),
  Attached("icon"),
) {}
const button = new Button();
typeOf([button.clicks, button.views, button.iconSize, button.iconLength]).is<number[]>();
typeOf<keyof ReturnType<typeof jsonOf>>("icon").is<"icon" | "iconSize">();
typeOf(button.changes.secret).is<[was: string, now: string] | undefined>();
function jsonOf() {
  return button.toJSON();
}
typeOf(new (mix(Chosen("size", "small", size)))().assign({ size: "any text" }).sizeBefore).is<"small" | "large">();

// `InstanceOf` a factory takes any of its hosts.
function isReady(counted: InstanceOf<typeof Clicked>, tokened: InstanceOf<typeof Tokened>): boolean {
  return counted.isUsed() && tokened.hasToken();
}
isReady(button, button);
isReady(new (mix(Clicked("other")))(), new (mix(Tokened("other")))());
const Limited = Concern.factory((limit: number) => Concern("Limited").fields({ limit }));
typeOf<InstanceOf<typeof Limited>>({ limit: 1 }).is<{ limit: number }>();

// `.field` widens as `.fields` does.
const tag = Symbol();
class Widened extends mix(
  Concern("Widened")
    .field("isOn", false)
    .field("text", "")
    .field("side", "left" as "left" | "right")
    .field("at", null as Date | null)
    .field("list", (self) => [self.text])
    .field(tag, 1),
) {}
const widened = new Widened();
typeOf<[Widened["isOn"], Widened["text"], Widened["side"], Widened["at"], Widened["list"]]>(null!).is<
  [boolean, string, "left" | "right", Date | null, string[]]
>();
typeOf(widened[tag]).is<number>();

// `Field` takes each kind of spec that `Fields` takes, and gives the same types.
class Together extends mix(
  Fields({
    bare: {},
    isOn: { default: false, hidden: false },
    at: { default: null as Date | null },
    list: { default: (): string[] => [], deep: true },
    copy: { default: (record: { isOn: boolean }) => record.isOn },
    cast: { schema: numeric },
    size: { default: "small", schema: size },
    due: { default: null, schema: nullableDate, hidden: true },
    perhaps: { default: 0, hidden: flag },
  }),
) {}
class Apart extends mix(
  Field("bare", {}),
  Field("isOn", { default: false, hidden: false }),
  Field("at", { default: null as Date | null }),
  Field("list", { default: (): string[] => [], deep: true }),
  Field("copy", { default: (record: { isOn: boolean }) => record.isOn }),
  Field("cast", { schema: numeric }),
  Field("size", { default: "small", schema: size }),
  Field("due", { default: null, schema: nullableDate, hidden: true }),
  Field("perhaps", { default: 0, hidden: flag }),
) {}
type Flat<Members> = { [Key in keyof Members]: Members[Key] };
type Names = keyof InputsOf<Together>;
const [together, apart] = [new Together().toJSON(), new Apart().toJSON()];
typeOf<Flat<Pick<Apart, Names>>>(null!).is<Flat<Pick<Together, Names>>>();
typeOf<Flat<InputsOf<Apart>>>(null!).is<Flat<InputsOf<Together>>>();
typeOf<keyof typeof apart>(null!).is<keyof typeof together>();
typeOf(apart.cast).is<number | undefined>();
Attributes({ list: { default: (): string[] => [], deep: true } });

// Options add up with each other, with the base's parameters and with `.requiresArguments`.
export class Shape {
  constructor(
    readonly options: { name: string },
    readonly layer?: number,
  ) {}
}
const Layered = Concern("Layered").requiresArguments<[options: { depth: number }, layer: number]>();
export class Box extends mix(
  Shape,
  Captioned,
  Preset("weight", () => 1),
  Remembering<{ id: bigint }>(),
) {}
const box = new Box({ name: "", caption: "", id: 1n, grid: 5, weight: 2 }, 1);
typeOf([box.grid, box.weight]).is<number[]>();
typeOf(box.given).is<{ id: bigint }>();
new (mix(Shape, Snapping, Layered))({ name: "", depth: 1, grid: 1 }, 2);

// The argument may be left out while every option is optional.
export class Dot extends mix(
  Snapping,
  Preset("weight", () => 1),
) {}
new Dot();
new Dot({ weight: 2 });
export class Fixed extends mix(Captioned) {
  constructor() {
    super({ caption: "" });
  }
}

// A body and a part pass the options of their dependencies on.
const Drawn = Snapping.body(
  (Base) =>
    class extends Base {
      step = this.grid;
    },
).fields({ isCustom: (self, options) => options.grid === self.step });
class Moving extends Part(Snapping).of<Sprite>() {
  stride = this.grid;
}
class Sprite extends mix(Drawn, Moving) {}
typeOf(new Sprite({ grid: 1 }).isCustom).is<boolean>();

// Without `.options`, a function whose second parameter is optional fits as it is.
Concern("Plain").fields({ scale: (_, factor = 2) => factor, count: (...args) => typeOf(args.length).is<1>() });
