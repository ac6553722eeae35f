// A macro that includes more behaviour, only in the classes that call it.
import { Concern, include, type InstanceOf, mix } from "ts-concerns";

const Page = Concern.factory((section: string) =>
  Concern("Page")
    .fields({ slug: "index" })
    .instanceMethods({
      path() {
        return `/${section}/${this.slug}`;
      },
    }),
);

const ActsAsPage = Concern("ActsAsPage").classMethods({
  actsAsPage(section: string) {
    include(this, Page(section));
  },
});

class Model extends mix(ActsAsPage) {}

interface Article extends InstanceOf<ReturnType<typeof Page>> {}
class Article extends Model {
  static {
    this.actsAsPage("articles");
  }
}

class Comment extends Model {}

console.log(new Article().path()); // => /articles/index
console.log(new Article() instanceof Page, new Comment() instanceof Page); // => true false
