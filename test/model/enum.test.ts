import { Concern, exclude, include, mix, Part } from "ts-concerns";
import { conflicts } from "ts-concerns/inspect";
import { Attributes, Dirty, Enum, Fields, loadAttributes, Validations } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { COPIES, RECORD_WAYS } from "../support/records.js";

const Status = Enum("status", ["draft", "live"]);
const mixAll: (...args: unknown[]) => any = mix;

describe.each(RECORD_WAYS)("through %s", (_, prepare) => {
  const make = prepare(Fields({ title: { default: "" } }), Status, Dirty);

  test("it starts at its first value, and its getters follow assign, a write and a load, behind a proxy too", () => {
    for (const post of [make(), new Proxy(make(), {})]) {
      expect([post.toJSON(), post.isDraft, post.isLive]).toEqual([{ title: "", status: "draft" }, true, false]);
      expect([post.assign({ status: "live" }).isLive, post.changes]).toEqual([true, { status: ["draft", "live"] }]);
      post.status = "draft";
      expect([post.isDraft, loadAttributes(post, { status: "live" } as any).isLive, post.changes]).toEqual([
        true,
        true,
        {},
      ]);
    }
  });

  test.each(["gone", "Draft", "constructor", null, undefined, 0, ["draft"]])(
    "assign refuses %j, and changes nothing",
    (status) => {
      const post = make();
      const error = expectError(() => post.assign({ title: "Hello", status }), "INVALID_ATTRIBUTE");
      expect([error.errors, post.changes]).toEqual([{ status: ["is not included in the list"] }, {}]);
    },
  );

  test.each(Object.entries(COPIES))("a copy by %s has the value", (_, copyOf) => {
    expect(copyOf(make().assign({ status: "live" }), make).isLive).toBe(true);
  });
});

test("a default, null, a prefix and a suffix", () => {
  class Post extends mix(
    Enum("review", ["open", "done"], { nullable: true, prefix: "review" }),
    Enum("sale", ["open", "done"], { default: "done", nullable: true, suffix: "sale" }),
  ) {}
  const post = new Post();
  expect([post.toJSON(), post.isReviewOpen, post.isDoneSale]).toEqual([{ review: null, sale: "done" }, false, true]);
  expect([post.assign({ sale: null }).isDoneSale, Post.saleValues, conflicts(Post)]).toEqual([
    false,
    ["open", "done"],
    [],
  ]);
  expect(Object.isFrozen(Post.saleValues)).toBe(true);
});

test("a subclass overrides a getter, changes the default or the values, and leaves its parent alone", () => {
  class Post extends mix(Status) {
    override get isLive() {
      return !super.isLive;
    }
  }
  const Page = mixAll(Post, Fields({ status: { default: "live" } }));
  const Wide = mixAll(Page, Enum("status", ["gone", "draft"]));
  expect([new Post().isLive, new Page().status, new Wide().isGone]).toEqual([true, "live", true]);
  expectError(() => new Page().assign({ status: "gone" }), "INVALID_ATTRIBUTE");
  expect([Post.statusValues, Wide.statusValues, new (mixAll(Wide, Status))().status]).toEqual([
    ["draft", "live"],
    ["gone", "draft"],
    "draft",
  ]);
});

test("parts and bodies share it in a diamond", () => {
  const Shown = Concern("Shown")
    .dependsOn(Enum("status", ["draft", "live"]))
    .body(
      (Base) =>
        class extends Base {
          wasDraft = this.isDraft;
        },
    );
  class Publishing extends Part(Status).of<Post>() {
    publish() {
      return this.assign({ status: "live" });
    }
  }
  class Post extends mix(Shown, Publishing) {}
  expect({ ...new Post().publish() }).toEqual({ status: "live", wasDraft: true });
});

test("exclude takes the field, the getters and their names away", () => {
  const Host: any = include(class extends mix(Fields({ id: {} })) {}, Status);
  exclude(Host, Status);
  expect([Host.attributeNames, "isDraft" in new Host(), Host.statusValues]).toEqual([["id"], false, undefined]);
  expect(new (mixAll(Host, Enum("stage", ["draft"])))().isDraft).toBe(true);
});

test("its name and values stay text", () => {
  const text = '"]);throw 1//\u2028';
  expect(new (mixAll(Enum(text, [text])))()[`is${text}`]).toBe(true);
});

test.each([
  [Status, Enum("stage", ["draft"]), "isDraft", "prefix or a suffix"],
  [Enum("state", ["valid"]), Validations, "isValid", "prefix or a suffix"],
  [Enum("state", ["changed"]), Dirty, "isChanged", "prefix or a suffix"],
  [Status, Attributes({ isLive: {} }), "isLive", "Rename the attribute"],
])("a clash of names is refused in either order (%#)", (one, other, member, remedy) => {
  expectError(() => mixAll(one, other), "RESERVED_MEMBER", member, remedy);
  const Host = mixAll(other);
  const keysBefore = Object.keys(new Host());
  expectError(() => include(Host, one), "RESERVED_MEMBER", member, remedy);
  expect(Object.keys(new Host())).toEqual(keysBefore);
});

test.each([
  [["", ["a"]], "non-empty string"],
  [["status"], "one or more texts"],
  [["status", []], "one or more texts"],
  [["status", { draft: 0 }], "one or more texts"],
  [["status", [1]], "non-empty string"],
  [["status", ["a", "A"]], "Remove or rename one"],
  [["status", ["a"], { default: "b" }], "one of its values"],
  [["status", ["a"], { default: null }], "nullable: true"],
  [["status", ["a"], { nullable: "yes" }], "true or false"],
  [["status", ["a"], { prefix: true }], "a text as the prefix"],
  [["status", ["a"], { scopes: false }], "unknown option"],
  [["status", ["a"], {}, "more"], "at most 3"],
])("a bad argument is refused (%j)", (args, remedy) => {
  expectError(() => (Enum as any)(...args), "INVALID_ARGUMENT", remedy);
});

test("an override of a getter stays on top when a subclass declares the enum again", () => {
  class Post extends mix(Status) {
    isApproved = false;
    override get isLive() {
      return super.isLive && this.isApproved;
    }
  }
  const page = new (mix(Post, Enum("status", ["draft", "live"], { default: "live" })))();
  expect([page.status, page.isLive, Object.assign(page, { isApproved: true }).isLive]).toEqual(["live", false, true]);
});

test("a getter does not take the name of a field or a member beneath it, and a prefix mends that", () => {
  for (const Beneath of [
    Concern("Flagged").fields({ isLive: false }),
    Concern("Aired").instanceMethods({ isLive() {} }),
  ]) {
    expectError(() => mixAll(Beneath, Status), "RESERVED_MEMBER", "isLive", "prefix or a suffix");
    expect(new (mixAll(Beneath, Enum("status", ["live"], { prefix: "post" })))().isPostLive).toBe(true);
  }
});

describe("camelCase", () => {
  test("joins the words of each value, prefix and suffix, and leaves the values as they are", () => {
    const values = ["web_widget", "IN PROGRESS", "e-mail", "SMS", "oAuth_2FA", "__twice__"] as const;
    class Inbox extends mix(
      Enum("channel", values, { camelCase: true }),
      Enum("reply", ["on_hold"], { camelCase: true, prefix: "auto_reply", suffix: "NOW" }),
    ) {}
    const getters = ["isWebWidget", "isInProgress", "isEMail", "isSms", "isOAuth2fa", "isTwice"];
    for (const [index, channel] of values.entries()) {
      const inbox = new Inbox().assign({ channel });
      expect(getters.filter((name) => inbox[name])).toEqual([getters[index]]);
    }
    expect([Inbox.channelValues, new Inbox().isAutoReplyOnHoldNow, "isWeb_widget" in new Inbox()]).toEqual([
      values,
      true,
      false,
    ]);
  });

  test("two values that give one name are an error, and only with the option", () => {
    const values = ["on_hold", "ON-HOLD"];
    expectError(() => Enum("status", values, { camelCase: true }), "INVALID_ARGUMENT", '"isOnHold"', "rename");
    expect(new (mix(Enum("status", values, { camelCase: false })))()["isOn_hold"]).toBe(true);
    expectError(() => Enum("status", values, { camelCase: 1 as any }), "INVALID_ARGUMENT", "camelCase");
  });
});
