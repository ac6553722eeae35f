import { Concern, mix, Part } from "ts-concerns";
import { Attributes, Callbacks, Dirty, Validations } from "ts-concerns/model";

export class Entry {
  static table = "entries";
  static all<Made>(this: new (id: number) => Made): Made[] {
    return [new this(1)];
  }
  static plural() {
    return this.table;
  }
  protected static connection() {
    return "primary";
  }
  parent: this | null = null;
  constructor(readonly id: number) {}
  get label() {
    return "entry";
  }
  async save() {
    return this;
  }
  update(values: Partial<this>) {
    return Object.assign(this, values);
  }
  protected record(event: string) {
    return event.length;
  }
}

interface Linking {
  link(): Issue;
}

export class Assignable extends Part(Entry, Callbacks("assign")).of<Issue>() {
  static included(host: typeof Issue) {
    host.before("assign", (issue) => issue.announce(), { if: "subject" });
  }
  static assigned(this: typeof Issue) {
    return this.all().filter((issue) => issue.assignee);
  }
  static unassigned(this: typeof Issue) {
    return this.all().filter((issue) => !this.assigned().includes(issue));
  }
  static override plural() {
    return `${super.plural()} on ${this.connection()}`;
  }
  protected static limit() {
    return 5;
  }

  /** Who works on it. */
  assignee: string | null = null;
  #moves = 0;
  // Its type comes from the host, and another part inherits it.
  get heading() {
    return this.whole.subject;
  }
  assignTo(name: string) {
    this.assignee = name;
    this.#moves += this.record(this.greeting());
    return this;
  }
  override get label(): string {
    return `${super.label} ${this.whole.subject}`;
  }
  protected greeting() {
    return `Hello, ${this.whole.subject}`;
  }
  private announce() {
    return this.whole.close();
  }
}

export class Closeable extends Part(Entry, Assignable, Validations).of<Issue>() {
  static included(host: typeof Issue) {
    host.validate((issue) => issue.subject);
  }
  isClosed = false;
  close() {
    this.isClosed = this.whole.subject !== this.greeting();
    return this.isClosed;
  }
  override assignTo(name: string) {
    return this.isClosed ? this : super.assignTo(name);
  }
  override async save() {
    this.runCallbacks("assign", () => this.whole.link());
    return super.save();
  }
}

// Each of these is circular in a `.partOf` concern.
export abstract class Linked extends Part(Entry).of<Issue>() implements Linking {
  static first(this: typeof Issue) {
    return this.all()[0];
  }
  static last(this: typeof Issue) {
    return this.all().at(-1);
  }
  static included(host: typeof Issue) {
    return new host(1).subject;
  }
  next = null as Issue | null;
  copy = () => new Issue(this.id);
  key = (issue: Issue) => issue.subject;
  abstract kind(): string;
  get title() {
    return this.whole.subject;
  }
  link() {
    return this.whole;
  }
  retitle(text: Issue["subject"]) {
    this.whole.subject = text;
  }
  append(text: Issue["subject"]) {
    this.whole.subject += text;
  }
  rename({ subject, ...rest }: Partial<Issue>) {
    return [subject, rest.id];
  }
  renameAgain({ subject, ...rest }: Partial<Issue>) {
    return [subject, rest.assignee];
  }
  shout(this: Issue) {
    return this.subject.toUpperCase();
  }
}

export class Counted extends Part(Attributes({ views: { default: 0 } }), Dirty).of<Issue>() {
  viewed() {
    return this.changes.views?.[1] ?? this.whole.changes.views?.[0];
  }
}

export class Timed extends Part(Entry).of<Issue>() {
  readonly startedAt: number;
  constructor(id: number, ..._more: unknown[]) {
    super(id);
    this.startedAt = id;
  }
}

export class Lengthy extends Part().of<Issue>() {
  size() {
    return this.whole.subject.length;
  }
}
export const Measured = Concern("Measured")
  .dependsOn(Lengthy)
  .instanceMethods({
    isLong() {
      return this.size() > 80;
    },
  });

export class Issue extends mix(Entry, Assignable, Closeable, Linked, Counted, Timed, Measured) {
  static room() {
    return this.limit();
  }
  subject = "";
  override kind() {
    return "issue";
  }
  // A getter of the host's and a getter of a part's may lean on each other's classes.
  get banner() {
    return this.heading;
  }
  protected override greeting() {
    return `${super.greeting()}!`;
  }
}
