import {
  Boxed,
  Connection,
  Limiting,
  Emitter,
  Findable,
  Unlocked,
  Patient,
  Remembered,
  Resilient,
  Retried,
  Seeded,
  Signed,
  withKey,
} from "library";
import { Concern, include, mix, Part } from "ts-concerns";
import { conflicts } from "ts-concerns/inspect";
import { typeOf } from "./expect.js";

export class Api extends mix(Connection, Signed, Patient, Seeded<number>()) {}
const options = { url: "", key: "", secret: "", seed: 1 };
typeOf(new Api({ ...options, retries: 2 }, "label").key + new Api(options).options.url + Api.scheme()).is<string>();
typeOf(new (mix(Patient))()).is<{}>();
typeOf(new (withKey(Connection))({ url: "", key: "" }).key).is<string>();
// @ts-expect-error -- no key
new (withKey(Connection))({ url: "" });

// A base that has the concern answers for its arguments.
export class Fixed extends mix(Connection, Unlocked) {
  static override scheme() {
    return "http";
  }
  constructor() {
    super({ url: "", key: "" });
  }
}
new (mix(Fixed, Unlocked))();
new (mix(Fixed, Signed))({ secret: "" });
include(class extends Fixed {}, Unlocked);

class Failure extends mix(Error, Concern("Coded").requiresArguments<[message: string, options: { code: number }]>()) {}
typeOf(new Failure("", { code: 1, cause: 1 }).message).is<string>();
// @ts-expect-error -- Error's own signatures are gone
new Failure("");

abstract class Shape<Unit> {
  constructor(
    readonly options: { unit: Unit },
    ...tags: string[]
  ) {
    console.log(tags);
  }
  abstract area(): number;
}
class Square extends mix(Shape<"cm">, Unlocked, Patient) {
  override area() {
    return 1;
  }
}
typeOf(new Square({ unit: "cm", key: "" }, "a", "b").options.unit).is<"cm">();
// @ts-expect-error -- it is abstract
new (mix(Shape<"cm">, Unlocked))({ unit: "cm", key: "" });

class Loose {
  constructor(readonly options?: any) {}
}
// @ts-expect-error -- `any` excuses nothing
new (mix(Loose, Unlocked))({});

class Billing extends Part(Connection, Unlocked).of<Shop>() {
  static plan = 1;
  bill() {
    return this.key;
  }
}
class Shop extends mix(Connection, Billing) {}
typeOf(new Shop({ url: "", key: "" }).bill().length + Shop.plan).is<number>();
// @ts-expect-error -- a part brings its dependency's arguments
new Shop({ url: "" });

class Reading extends Part(Connection, Unlocked).of<Reader>() {
  constructor(options: { url: string; key: string }) {
    super(options);
  }
}
class Reader extends mix(Connection, Reading) {}
typeOf(new Reader({ url: "", key: "" }).key).is<string>();

declare const Untyped: any;
new (mix(Untyped, Unlocked))({ key: "" });
new (mix(Concern("A").requiresArguments<[`a${string}`]>(), Concern("B").requiresArguments<[`${string}b`]>()))("ab");

// Maps.
export class Feed extends mix(Retried, Remembered<string>()) {}
new Feed().on("retry", (count) => typeOf(count).is<number>());
new Feed().on("hit", (key) => typeOf(key).is<string>());
new (mix(class extends mix(Retried) {}, Remembered<Date>()))().on("hit", (key) => typeOf(key).is<Date>());
new (mix(Resilient<number>(), Boxed("")))().on("hit", (key) => typeOf(key).is<number>());
// @ts-expect-error -- misspelt
new Feed().on("hti", () => {});

class Opening extends Part(Emitter).of<Door>() {
  declare readonly events: { open: boolean };
}
class Closing extends Part(Emitter).of<Door>() {
  declare readonly events: { close: string };
}
class Door extends mix(Retried, Opening, Closing) {}
typeOf<keyof Door["events"]>("open").is<"retry" | "open" | "close">();

// Statics.
export class Book extends mix(Connection, Findable, Limiting) {}
typeOf([Book.lookUp(1), ...Book.lookUp([1])]).is<Book[]>();
typeOf(Book.counted()).is<[first: Book, count: number]>();
typeOf(Book.defaults.retries + Book.limits.codes[0]).is<number>();

export function fromSource(): void {
  const Searched = Concern("Searched").body(
    (Base) =>
      class Found extends Base {
        static defaults = { retries: 3 };
        static find<Value>(value: { echo: Value }): Value;
        static find(): number;
        static find(id: number): Found;
        static find(name: string): Found | undefined;
        static find(id: number, count: number): Promise<[Found, number]>;
        static find(ids: number[]): Found[];
        static find(..._args: unknown[]): unknown {
          return undefined;
        }
        isFound = true;
      },
  );
  class Page extends mix(Searched) {
    title = "";
  }
  typeOf([Page.find(1), ...Page.find([1])]).is<Page[]>();
  typeOf(Page.find("")).is<Page | undefined>();
  typeOf(Page.find(1, 2)).is<Promise<[Page, number]>>();
  typeOf(Page.find() + Page.defaults.retries).is<number>();
  Page.find({ echo: "" });
}

typeOf([Api, Feed].flatMap(conflicts).length + conflicts(Api, { ignoreOverrides: true }).length).is<number>();
