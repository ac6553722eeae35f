import {
  Article,
  Audited,
  Box,
  Buildable,
  Featured,
  Greetable,
  Labelled,
  Model,
  Shouting,
  Taggable,
  Ticking,
  Timestamped,
} from "library";
import { type AnyConcern, Concern, Configurable, mix } from "ts-concerns";
import { typeOf } from "./expect.js";

// A host overrides a method, a getter and a static, and calls `super`.
export class Dog extends mix(Greetable("nick"), Labelled, Timestamped, Ticking) {
  nick = "Rex";
  override salutation() {
    return super.salutation() === "Hello" ? "Woof" : "Grr";
  }
  override get label() {
    return `${super.label}!`;
  }
  override tick() {
    return super.tick() * 2;
  }
  static override clockName() {
    return `${super.clockName()}+1`;
  }
}
typeOf(new Dog().greeting()).is<string>();

// The base's constructor arguments, protected members and statics survive.
export class Post extends mix(Model, Featured, Taggable, Buildable, Audited) {
  kind() {
    return this.secret;
  }
  override save() {
    return super.save();
  }
}
typeOf<ConstructorParameters<typeof Post>>([1]).is<[id: number]>();
typeOf(Post.table).is<string>();

// So do its type parameters.
export class Crate<Content> extends mix(Box, Timestamped)<Content> {}
typeOf(new Crate(1).content).is<number>();
typeOf(new Crate("a").touches).is<number>();

// Direct and transitive dependencies.
const post = new Post(1);
typeOf(post.feature()).is<number>();
typeOf(post.publishedAt).is<Date | null>();
typeOf(post.reviewers).is<string[]>();
typeOf(post.firstTouch).is<number>();
typeOf(post.archived).is<boolean>();
typeOf(post.state).is<"new" | "old">();
typeOf(Post.feedName()).is<string>();

// A class method returns an instance of the class it was called on, and a fluent chain keeps the host.
typeOf(Post.build(1)).is<Post>();
typeOf(post.tag("a").clear().tag("b")).is<Post>();

// Class state.
typeOf(Article.columns).is<readonly string[]>();
typeOf(Article.rules).is<readonly { readonly column: string; readonly weights: readonly number[] }[]>();
typeOf(Article.since).is<Date>();
typeOf(Article.format("a")).is<string>();
typeOf(Article.cache).is<Map<string, number>>();
export class Review extends Article {
  static {
    this.columns = [...this.columns, "stars"];
    this.hits++;
  }
}

// Several configs merge, also across a base class.
export class Page extends mix(
  Article,
  Configurable({ theme: "dark", wide: false }),
  Configurable({ feed: { order: "new" } }),
) {
  static {
    this.configure({ theme: "light", wide: true, feed: { size: 5, order: "old", tags: [] } });
  }
}
typeOf(Page.config.feed.size).is<number>();
export const pageConfig = Page.config;

// A requirement may be met by the base, by another concern or by the class body.
class Named {
  nick = "";
}
export class FromBase extends mix(Named, Greetable("nick"), Shouting) {
  override shout() {
    return super.shout();
  }
}
export class FromConcern extends mix(Greetable("nick"), Concern("Nick").fields({ nick: "" })) {}
export class FromDependant extends mix(Concern("Nick").dependsOn(Shouting).fields({ nick: "" })) {}
export class FromBody extends mix(Greetable("nick"), Greetable("fullName"), Shouting) {
  nick = "";
  get fullName() {
    return this.shout();
  }
}
typeOf(FromBody.volume).is<number>();
export class Optional extends mix(Concern("Optional").requires<{ onSave?(): void }>()) {
  unrelated = 1;
}

// Native bases, and a protected constructor.
export class Failure extends mix(Error, Timestamped) {}
typeOf(new Failure("no", { cause: 1 }).touches).is<number>();
export class Registry<Value> extends mix(Map, Timestamped)<string, Value> {}
typeOf(new Registry<number>().get("a")).is<number | undefined>();
export class List extends mix(Array<string>, Timestamped) {}
typeOf(new List().pop()).is<string | undefined>();
export class Widget extends mix(HTMLElement, Timestamped) {}
abstract class Guarded {
  protected constructor(readonly key: string) {}
}
export class Opened extends mix(Guarded, Timestamped) {
  constructor() {
    super("key");
  }
}
typeOf(new Opened().touches).is<number>();

// A concern may implement an abstract member.
export class Concrete extends mix(Model, Concern("Kind").instanceMethods({ kind: () => "kind" })) {}

// A list that is known only at run time adds no types, and loses none.
const extras = [Concern("One"), Concern("Two")];
export class Spread extends mix(Named, Timestamped, ...extras) {}
typeOf(new Spread().touches).is<number>();
declare const picked: AnyConcern;
typeOf(new (mix(Named, Timestamped, picked))().touches).is<number>();
