// A macro that includes more behaviour, only in the classes that call it.
import { Concern, include, type InstanceOf, mix } from "ts-concerns";
import { declarations } from "ts-concerns/macros";

const sections = declarations<string>();

// The section is declared, and is no argument of a factory. So a second call changes it, and includes nothing twice.
const Page = Concern("Page")
  .fields({ slug: "index" })
  .instanceMethods({
    path() {
      return ["", ...sections.of(this.constructor).slice(-1), this.slug].join("/");
    },
  });

export const ActsAsPage = Concern("ActsAsPage").classMethods({
  actsAsPage(section: string) {
    include(this, Page);
    sections.add(this, section);
  },
});

class Model extends mix(ActsAsPage) {}

interface Article extends InstanceOf<typeof Page> {}
class Article extends Model {
  static {
    this.actsAsPage("articles");
  }
}

class Comment extends Model {}

console.log(new Article().path()); // => /articles/index
console.log(new Article() instanceof Page, new Comment() instanceof Page); // => true false
