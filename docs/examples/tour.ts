import { ancestors, Concern, Configurable, mix } from "ts-concerns";

console.log("1. A model composed from nested concerns");

const Timestamped = Concern("Timestamped")
  .fields({ revision: 0 })
  .instanceMethods({
    touch() {
      this.revision++;
    },
  });

const Publishable = Concern("Publishable")
  .dependsOn(Timestamped)
  .fields({ published: false })
  .instanceMethods({
    publish() {
      this.published = true;
      this.touch();
    },
  })
  .classMethods({
    feedName() {
      return `${this.name} feed`;
    },
  });

class Model {
  constructor(readonly id: number) {}
}

class Post extends mix(Model, Publishable) {}

const post = new Post(7);
post.publish();
const order = ancestors(Post).map(({ name }) => name);
console.log(JSON.stringify(post)); // => {"id":7,"revision":1,"published":true}
console.log(order.join(" < ")); // => Post < Publishable < Timestamped < Model
console.log(Post.feedName()); // => Post feed

console.log("\n2. One parameterized concern on two unrelated hierarchies");

const Greetable = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Greetable")
    .requires<Record<Key, string>>()
    .instanceMethods({
      greeting() {
        return `Hello, ${this[key]}!`;
      },
    }),
);

class Bot extends mix(EventTarget, Greetable("nick")) {
  nick = "hal"; // Without this line the class does not compile.
}

class Author extends mix(Model, Greetable("fullName")) {
  fullName = "Ada Lovelace";
}

console.log(new Bot().greeting()); // => Hello, hal!
console.log(new Author(1).greeting()); // => Hello, Ada Lovelace!

console.log("\n3. Configuration, inherited and overridden");

class Feed extends mix(Configurable({ pageSize: 20, order: "newest" })) {}

class AdminFeed extends Feed {
  static {
    this.configure({ pageSize: 50 });
  }
}

Feed.configure({ order: "oldest" });
console.log("Feed", JSON.stringify(Feed.config)); // => Feed {"pageSize":20,"order":"oldest"}
console.log("AdminFeed", JSON.stringify(AdminFeed.config)); // => AdminFeed {"pageSize":50,"order":"oldest"}
