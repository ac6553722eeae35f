import { Article, Audited, Featured, Greetable, type Label, Model, Publishable, Searchable, Shouting, Timestamped } from "library";
import { Concern, Configurable, exclude, extend, include, mix, prepend } from "ts-concerns";

class Plain {}

// @error Property 'nick' is missing
export class NoNick extends mix(Plain, Greetable("nick")) {}

// @error Types of property 'nick' are incompatible
export class WrongNick extends mix(Greetable("nick")) {
  nick = 1;
}

// @error Property 'fullName' is missing
export class OneOfTwo extends mix(Greetable("nick"), Timestamped, Greetable("fullName")) {
  nick = "";
}

// @error Property 'nick' is missing
export class ThroughDependency extends mix(Concern("Outer").dependsOn(Greetable("nick"))) {}

// @error Property 'nick' is missing
export class ThroughMixin extends mix(Shouting) {}

class Tabled {
  static table = "";
}
// @error Property 'save' is missing
export class NothingToOverride extends mix(Tabled, Audited) {}

// @error does not implement inherited abstract member
export class StillAbstract extends mix(Model, Timestamped) {}

class Saved {
  save() {
    return true;
  }
}
mix(
  Saved,
  // @error requires the static member 'table'
  Audited,
);
include(
  Plain,
  Timestamped,
  // @error requires the member 'nick'
  Greetable("nick"),
);
// @error requires the member 'save'
prepend(Tabled, Audited);
// @error requires the member 'nick'
extend({ nick: 1 }, Greetable("nick"));

// @error Property 'madeUp' does not exist
new Article(1).madeUp();
// @error Property 'madeUp' does not exist
Article.madeUp();
Concern("Inside")
  .dependsOn(Featured)
  .instanceMethods((parent) => ({
    run(): void {
      // @error Property 'madeUp' does not exist
      this.madeUp();
      // @error Property 'madeUp' does not exist
      parent.madeUp();
      // @error Property 'madeUp' does not exist
      this.constructor.madeUp();
    },
  }))
  // @error Property 'madeUp' does not exist
  .included((host) => host.madeUp());

// @error 'string' is not assignable to parameter of type 'number'
new Article("one");
// @error Expected 0 arguments
new (mix(Timestamped))(1);
// @error 'pageSize' does not exist
Article.configure({ pageSize: 1 });
// @error 'string' is not assignable to type 'number'
Article.configure({ feed: { size: "ten" } });
// @error read-only
Article.config.feed.size = 1;
interface Settings {
  retries: number[];
  log(line: string): void;
}
// @error Property 'push' does not exist
mix(Configurable<Settings>({ retries: [], log() {} })).config.retries.push(1);
// @error Property 'push' does not exist
Article.columns.push("title");
// @error Property 'push' does not exist
Article.rules[0]?.weights.push(1);

mix(
  Plain,
  Timestamped,
  // @error This is a concern factory. Call it
  Greetable,
);
// @error This is a concern factory. Call it
mix(Greetable);
// @error This is a concern factory. Call it
Concern("Outer").dependsOn(Configurable);
// @error This is not a concern. Make one
mix(Plain, { touch() {} });
// @error This is not a concern. Make one
include(Plain, undefined);
// @error This is not a concern. Make one
mix(Plain, Saved);
// @error Wrap a mixin function
mix(Plain, (Base: typeof Plain) => class extends Base {});
// @error AnyConcern
exclude(Plain, Greetable);

const NumberId = Concern("NumberId").fields({ id: 0 });
const TextId = Concern("TextId").fields({ id: "" });
const Untouchable = Concern("Untouchable").instanceMethods({ publish: () => "no" });
export class Clash extends mix(
  NumberId,
  Searchable,
  // @error The member 'id' clashes
  TextId,
) {}
// @error The member 'publish' clashes
mix(Publishable, Untouchable);
// @error The member 'publish' clashes
mix(Article, Untouchable);
// @error The member 'id' clashes
Concern("Both").dependsOn(NumberId, TextId);
// @error The member 'kind' clashes
mix(Concern("A").fields({ kind: "a" as const }), Concern("B").fields({ kind: "b" as const }));
// @error The static member 'limit' clashes
mix(Searchable, Concern("Limited").classAttributes({ limit: "none" }));
// @error The static member 'size' clashes
mix(Publishable, Configurable({ feed: { size: "large" } }));
class Private {
  private id = 0;
  read() {
    return this.id;
  }
}
// @error The member 'id' clashes
mix(Private, Concern("MethodId").instanceMethods({ id() {} }));

// @error An object would be shared
Concern("Shared").fields({ tags: ["a"] });
// @error Property 'label' is missing
Concern("Unfinished").instanceMethods<Label>({});
