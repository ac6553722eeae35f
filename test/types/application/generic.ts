import { Drafts, Enumerated, Member, Newest, Numbered, Phased, Secret, Table, Tallied } from "library";
import { Concern, mix } from "ts-concerns";
import { Callbacks, type Changes, Dirty, type DirtyInstance } from "ts-concerns/model";
import { typeOf } from "./expect.js";

typeOf(new (mix(Phased("new", "old")))().phase).is<"new" | "old">();
typeOf(new (mix(Tallied("stars")))().assign({ stars: 1 }).stars).is<number>();
const secret = new (mix(Secret("codes")))();
typeOf(secret.codes).is<string[]>();
typeOf(secret.toJSON().hint).is<string>();
const shown = secret.toJSON();
// @ts-expect-error -- it is hidden
export const hiddenName: keyof typeof shown = "codes";

class Dice extends mix(Numbered("roll"), Enumerated("sides")) {}
typeOf(new Dice().roll() + Dice.roll() + new Dice().sides()).is<number>();

export class Post extends mix(Table, Drafts, Newest) {}
typeOf(Post.query().where().drafts()).is<number>();
typeOf(Post.query().where().newest()).is<string>();
void Post.load().then(({ isDraft, age }) => typeOf(isDraft && age).is<false | number>());

// An override of a macro that takes all that the macro takes.
export class Logged extends mix(
  Callbacks("save"),
  Concern("Logged").classMethods({ before(_event: string, _handler: unknown) {} }),
) {}

export const Watching = Concern("Watching")
  .requires<Member>()
  .dependsOn(Dirty)
  .classAttributes({ limit: 1 })
  .instanceMethods({
    olderBy() {
      return this.isChanged() ? (this.changes.age?.[1] ?? this.assign({}).constructor.limit) : 0;
    },
  });
export class Watched extends mix(Member, Watching) {
  summary() {
    const none: Changes<this> = {};
    const all: Changes<this> = this.changes;
    const tracked: DirtyInstance = this;
    return [none, all, tracked, this.changes.nick?.[0].trim()].length;
  }
}
typeOf(new Watched().olderBy()).is<number>();
