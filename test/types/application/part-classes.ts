import { Assignable, Entry, Issue } from "library";
import { hasConcern, include, mix, Part } from "ts-concerns";
import { typeOf } from "./expect.js";

const issue = new Issue(1);
typeOf(issue.assignTo("Ada")).is<Issue>();
typeOf(issue.save()).is<Promise<Issue>>();
typeOf(issue.banner).is<string>();
typeOf(issue.next).is<Issue | null>();
typeOf(issue.link().copy()).is<Issue>();
typeOf(issue.viewed()).is<number | undefined>();
typeOf(issue.isLong() && issue.isValid() && hasConcern(issue, Assignable)).is<boolean>();
typeOf(issue.startedAt).is<number>();
typeOf(Issue.unassigned()).is<Issue[]>();
typeOf(Issue.room()).is<number>();
typeOf<ConstructorParameters<typeof Issue>>([1]).is<[id: number]>();

// A host is a base like any other, and its subclass can have parts.
export class Reproducible extends Part(Issue).of<Bug>() {
  steps() {
    return `${this.greeting()} ${this.whole.version}`;
  }
}
export class Bug extends mix(Issue, Reproducible) {
  version = 1;
  protected override greeting() {
    return super.greeting().trim();
  }
}
typeOf(new Bug(1).steps()).is<string>();
export class Regression extends mix(Bug) {}

// A part may come first, where there is no base.
class Dated extends Part().of<Letter>() {
  get dateline() {
    return this.whole.town;
  }
}
class Letter extends mix(Dated) {
  town = "";
}
typeOf(new Letter().dateline).is<string>();

class Signed extends Part(Entry).of<Memo>() {
  signature() {
    return this.whole.author;
  }
}
interface Memo extends Pick<Signed, "signature"> {}
class Memo extends Entry {
  static {
    include(this, Signed);
  }
  author = "";
}
typeOf(new Memo(1).signature()).is<string>();

// A generic base keeps its parameters beneath a part.
class Store<Item> {
  items: Item[] = [];
  add(item: Item) {
    this.items.push(item);
    return this;
  }
}
class Tallied extends Part().of<Shelf<unknown>>() {
  tally() {
    return this.whole.items.length;
  }
}
class Shelf<Item> extends mix(Store, Tallied)<Item> {}
typeOf(new Shelf<string>().add("a").items).is<string[]>();
// @ts-expect-error
new Shelf<string>().add(42);
