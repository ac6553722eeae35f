import { Assignable, Drafts, Entry, Issue, Table } from "library";
import { Concern, include, mix, Part } from "ts-concerns";
import { Callbacks, Validations } from "ts-concerns/model";

class Signed extends Part(Entry).of<Memo>() {
  sign() { return this.whole.author; }
}
class Memo extends mix(Entry, Signed) { author = ""; }

// @error Property 'author' is missing
export class WrongHost extends mix(Entry, Signed) {}
// @error This part is written for another base class. This one has no '
mix(Signed);
// @error This part is written for another base class. This one has no '
mix(class Other {}, Concern("Outer").dependsOn(Signed));
// @error This concern is part of another class
include(class extends Entry {}, Signed);
// @error This is not a concern
mix(Entry, Memo);
// @error This is a concern factory
Part(Entry, Callbacks);
// @error Expected 1 arguments
new Memo();
// @error Property 'whole' is protected
console.log(new Memo(1).whole);
// @error Property 'announce' is private
new Issue(1).announce();
export class Peeking extends Part(Entry, Assignable).of<Issue>() {
  // @error Property 'subject' does not exist
  peek() { return this.subject; }
}

class Left extends Part(Entry).of<Clashing>() { size() { return this.whole.id; } }
class Right extends Part(Entry).of<Clashing>() { size() { return this.whole.label; } }
// @error The member 'size' clashes
export class Clashing extends mix(Entry, Left, Right) {}

class Few extends Part().of<StaticClash>() { static limit = 1; }
class Many extends Part().of<StaticClash>() { static limit = ""; }
// @error The static member 'limit' clashes
export class StaticClash extends mix(Few, Many) {}

abstract class Headed extends Part(Entry).of<Headless>() { abstract heading(): string; }
// @error does not implement inherited abstract member
export class Headless extends mix(Entry, Headed) {}

class Forgetful extends Part(Entry).of<Memo>() { constructor() { super(0); } }
// @error The constructor of this part must take the base's arguments
mix(Entry, Forgetful);

class Shy extends Part().of<Private>() { private note() {} a() { this.note(); } }
class Coy extends Part().of<Private>() { private note() {} b() { this.note(); } }
// @error property 'note' exists in multiple constituents and is private in some
export class Private extends mix(
  Entry,
  // @error Two of these classes have a member of one name that is private in one
  Shy, Coy,
) {}

// A member that takes the name of a macro would make the macro's calls do nothing.
class Hooked extends mix(Callbacks("save"), Validations) {}
// @error The static member 'before' clashes
mix(Hooked, Concern("Paged").classMethods({ before(id: number) { return id; } }));
// @error The static member 'after' clashes
mix(Hooked, Concern("Paged").classMethods({ after(cursor: string) { return cursor; } }));
// @error The static member 'validates' clashes
mix(Hooked, Concern("Checked").classMethods({ validates() { return true; } }));
// @error The member 'runCallbacks' clashes
mix(Hooked, Concern("Runner").instanceMethods({ runCallbacks(count: number) { return count; } }));
const Paged = Concern("Paged").partOf<Feed>().classMethods({ before(id: number) { return [new this()].filter(({ n }) => n < id); } });
// @error The static member 'before' clashes
export class Feed extends mix(Hooked, Paged) { n = 0; }

// One gives a promise and the other does not.
const Eager = Concern("Eager").requires<{}, Pick<typeof Table, "load">>().classMethods(() => ({ load() { return { isEager: true }; } }));
// @error The static member 'load' clashes
mix(Table, Drafts, Eager);

const Scoped = Concern("Scoped").requires<{}, typeof Hooked>().partOf<Digest>().classMethods({ before(this: typeof Digest, id: number) { return new this().n < id; } });
// @error The static member 'before' clashes
export class Digest extends mix(Hooked, Scoped) { n = 0; }
