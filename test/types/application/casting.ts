import { Member, User } from "library";
import { ConcernError, mix } from "ts-concerns";
import { Attributes, Dirty } from "ts-concerns/model";
import { typeOf } from "./expect.js";

const member = new Member().assign({ age: "42", joinedOn: "2026-01-01", nick: "ada" });
typeOf(member.age).is<number>();
typeOf(member.joinedOn).is<Date | undefined>();
typeOf<(keyof ReturnType<typeof json>)[]>([]).is<("age" | "joinedOn" | "nick")[]>();
function json() {
  return member.toJSON();
}

declare const body: Record<string, unknown>;
typeOf(member.assign(body, { only: ["age", "nick"] })).is<Member>();
typeOf(new User().assign(new User())).is<User>();

typeOf(member.changes.age).is<[was: number, now: number] | undefined>();
typeOf(member.previousChanges.password).is<[was: string, now: string] | undefined>();
typeOf(member.isChanged("nick") && member.isChanged()).is<boolean>();
member.restoreAttributes("age", "nick");

export class Moderator extends mix(Member, Attributes({ level: { default: 1 } })) {
  static {
    this.after("save", "notify", { if: "isAdult", unless: "isNew" });
    this.skipCallback("after", "save", "notify", { if: (moderator) => moderator.isChanged("level") });
    this.validate("notify", { if: "nick" });
  }
  promote() {
    return this.isChanged("level") ? this.changes.level?.[1] : this.assign({ age: "1", level: 2 }).level;
  }
}
typeOf(new Moderator().promote()).is<number | undefined>();
export class Early extends mix(Dirty, Attributes({ title: { default: "" } })) {}
export const changes = new Early().changes;
typeOf(changes.title?.[0]).is<string | undefined>();

typeOf([...member.errors]).is<{ attribute: string; message: string }[]>();
member.errors.clear();
typeOf(new ConcernError("INVALID_RECORD", "").errors).is<Record<string, string[]> | undefined>();
