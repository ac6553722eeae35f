import { Channelled, Cycling, Moderated, Persisted } from "library";
import { Concern, mix, Part } from "ts-concerns";
import { Dirty, Enum, Fields, type InputsOf } from "ts-concerns/model";
import { typeOf } from "./expect.js";

class Publishing extends Part(Persisted, Enum("status", ["draft", "live"])).of<Story>() {
  publish() {
    // @ts-expect-error -- the schema takes a text
    this.update({ locked: true });
    // @ts-expect-error -- only the host has a title
    this.update({ title: "" });
    this.whole.update({ title: "" });
    return this.update({ status: "live", locked: "yes" });
  }
}
const Pinning = Concern("Pinning")
  .dependsOn(Fields({ pins: { default: 0 } }))
  .requires<Persisted>()
  .body(
    (Base) =>
      class extends Base {
        pin() {
          // @ts-expect-error -- misspelt
          this.update({ pns: 1 });
          return this.update({ pins: 1, locked: "yes" }).pins;
        }
      },
  );
class Story extends mix(
  Persisted,
  Fields({ title: { default: "" } }),
  Dirty,
  Moderated,
  Cycling("size", ["short", "long"]),
  Pinning,
  Publishing,
) {
  static {
    this.beforeValidation("rename", { unless: "isLive" });
    // @ts-expect-error -- misspelt
    this.afterValidation("renaem");
  }
  override get isDraft() {
    return super.isDraft && !this.title;
  }
  rename() {
    // @ts-expect-error -- no such value
    this.update({ status: "gone" });
    return this.update({ title: "", size: "long" });
  }
}
const story = Story.create({ title: "", locked: "yes", review: null });
typeOf(story.update({ status: "draft" }).rename().lock().publish()).is<Story>();
typeOf(story.review).is<"open" | "done" | null>();
typeOf(story.rewind()).is<"short" | "long">();
typeOf(story.changes.status?.[0]).is<"draft" | "live" | undefined>();
typeOf(story.isLong && story.isReviewOpen).is<boolean>();
typeOf(Story.sizeValues).is<readonly ("short" | "long")[]>();
// @ts-expect-error -- the schema takes a text
story.update({ locked: true });
// @ts-expect-error -- the same
Story.create({ locked: true });
// @ts-expect-error -- misspelt
Story.create({ titel: "" });
// @ts-expect-error -- it is not nullable
story.update({ status: null });
// @ts-expect-error -- a getter
story["isLive"] = true;
// @ts-expect-error -- no such value
Enum("status", ["draft"], { default: "live" });
// @ts-expect-error -- it is not nullable
Enum("status", ["draft"], { default: null });
const loose = new (mix(Enum("status", ["draft"].map(String))))();
// @ts-expect-error -- values that are any string give no names
"isTypo" satisfies keyof typeof loose;

class Photo extends mix(Persisted, Fields({ title: { default: 0 }, width: { default: 0 } })) {}
export function touch(either: Story | Photo, values: InputsOf<Story | Photo>): void {
  typeOf(either.update({ id: 1, locked: "yes" }).update(values).assign(values)).is<Story | Photo>();
  // @ts-expect-error -- a story has none
  either.update({ width: 1 });
  // @ts-expect-error -- a photo's is a number
  either.update({ title: "" });
}
export function generic<Row extends Persisted, Klass extends typeof Persisted>(
  row: Row,
  made: InstanceType<Klass>,
  values: InputsOf<Row>,
): Row {
  made.update({ id: 1 });
  // @ts-expect-error -- the schema takes a text
  made.update({ locked: true });
  // @ts-expect-error -- the same
  row.update({ locked: true });
  return row.update({ locked: "yes" }).update(values);
}

typeOf(Story.build({ title: "", locked: "yes" })).is<Story>();
// @ts-expect-error -- the schema takes a text
Story.build({ locked: true });
const [misspelt, unawaited] = [{ titel: "" }, Promise.resolve({ title: "" })];
// @ts-expect-error -- it has no attribute at all
story.update(misspelt);
// @ts-expect-error -- the same
story.update(unawaited);
// @ts-expect-error -- the same
Story.create(misspelt);
// @ts-expect-error -- the same
Story.build(unawaited);

class Inbox extends mix(
  Channelled(["web_widget", "IN PROGRESS", "e-mail", "oAuth_2FA", "__twice__"]),
  Enum("reply", ["on_hold"], { camelCase: true, prefix: "auto_reply", suffix: "NOW" }),
  Enum("either", ["on_call", "away"], { camelCase: Math.random() > 0.5 }),
) {}
typeOf({} as Record<Extract<keyof Inbox, `is${string}`>, 0>).is<
  Record<"isWebWidget" | "isInProgress" | "isEMail" | "isOAuth2fa" | "isTwice" | "isAutoReplyOnHoldNow" | "isAway", 0>
>();
typeOf(new Inbox().reply).is<"on_hold">();
