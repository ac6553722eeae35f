import {
  Audited,
  Collection,
  Defaulted,
  Flags,
  Greetable,
  Loud,
  Paged,
  Searchable,
  Taggable,
  Timestamped,
} from "library";
import {
  type ClassOf,
  Concern,
  exclude,
  extend,
  hasConcern,
  include,
  type InstanceOf,
  mix,
  prepend,
} from "ts-concerns";
import { typeOf } from "./expect.js";

// One line types the members of an included concern.
export interface Note extends InstanceOf<typeof Taggable> {}
export class Note {
  static {
    include(this, Taggable);
  }
  static table = "notes";
  text = "";
  save() {
    return this.tags.length > 0;
  }
}
typeOf(new Note().tag("a")).is<Note>();

// The calls return their target, typed with the additions.
export const Searched = include(Note, Searchable, Greetable("text"));
typeOf(Searched.limit).is<number>();
typeOf(new Searched().greeting()).is<string>();
typeOf(new (prepend(Note, Audited))().save()).is<boolean>();
export const guest = extend({ nick: "Ada" }, Greetable("nick"), Timestamped);
typeOf(guest.touches).is<number>();
typeOf(extend(Note, Timestamped).touches).is<number>();
exclude(guest, Timestamped);
typeOf(hasConcern(Note, Greetable)).is<boolean>();

function Legacy() {}
include(Legacy, Timestamped);

// A generic concern, used by a generic class.
export interface Stack<Item> extends InstanceOf<ReturnType<typeof Collection<Item>>> {}
export class Stack<Item> {
  static {
    include(this, Collection());
  }
  pop(): Item | undefined {
    return this.items.pop();
  }
}
typeOf(new Stack<number>().first()).is<number | undefined>();
export class Names extends mix(Collection<string>()) {}
typeOf(new Names().items).is<string[]>();
export function queueOf<Item>() {
  return class extends mix(Collection<Item>(), Timestamped) {};
}
typeOf(new (queueOf<Date>())().first()).is<Date | undefined>();

// Factories keep their generic signatures.
export class Account extends mix(Defaulted([1]), Loud("nick"), Flags("beta", "staff"), Paged()) {
  nick = "";
}
typeOf(Account.fallback).is<readonly number[]>();
typeOf(new Account().beta).is<boolean>();
typeOf(new Account().size).is<number>();

// `instanceof` narrows.
export function narrow(value: unknown) {
  if (value instanceof Timestamped) typeOf(value.touches).is<number>();
  if (value instanceof Greetable("nick")) typeOf(value.nick).is<string>();
  if (value instanceof Greetable) typeOf(value.greeting()).is<string>();
}
export const limitOf = (klass: ClassOf<typeof Searchable>) => klass.limit;
limitOf(Searched);

// A hook may include more, and an existing mixin is adopted unchanged.
export const Eager = Concern("Eager").included((host) => include(host, Searchable).limit);
const Highlight = <Base extends new (...args: any[]) => HTMLElement>(base: Base) =>
  class extends base {
    highlight(): string {
      return this.tagName;
    }
  };
class Marker extends mix(HTMLElement, Concern("Highlight").requires<HTMLElement>().mixin(Highlight)) {
  override highlight() {
    return super.highlight();
  }
}
typeOf(new Marker().highlight()).is<string>();

// Targets whose type is a type parameter.
export class Member {
  nick = "";
  private secret = 1;
  promote() {
    return extend(this, Greetable("nick")).greeting() + this.secret;
  }
  static paged<Self extends typeof Member>(this: Self) {
    return include(this, Greetable("nick"), Searchable).limit;
  }
}
export function stamped<Base extends new (...args: any[]) => { save(): boolean }>(base: Base) {
  return class extends mix(base, Timestamped) {
    stamp() {
      return this.save() ? this.touches : 0;
    }
  };
}
typeOf(new (stamped(Note))().text).is<string>();
typeOf(extend([1], Timestamped)[0]).is<number>();
typeOf(extend(new Map<string, number>(), Timestamped).get("a")).is<number | undefined>();
typeOf(extend({ twice: (n: number) => n * 2, own() {} }, Timestamped).twice(1)).is<number>();
export class Holder<Content> {
  content?: Content;
  static {
    include(this, Timestamped);
  }
  protected constructor() {}
}
