import { Member, Priced } from "library";
import { mix } from "ts-concerns";
import { type AttributesOf, attributesOf, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { typeOf } from "./expect.js";

export class Lamp extends mix(Priced, Fields({ watts: { default: 0 } })) {
  saved() {
    this.changesApplied({ watts: this.watts });
    return attributesOf(this).supplier;
  }
}
const lamp = new Lamp().assign({ cents: "1" });
typeOf({ ...lamp }.cents).is<number>();
typeOf(lamp.saved()).is<string>();
typeOf(lamp.changes.labels).is<[was: string[], now: string[]] | undefined>();

declare const row: { id: number; cents: number };
declare const untyped: Record<string, unknown>;
typeOf(loadAttributes(new Lamp(), row)).is<Lamp>();
typeOf(loadAttributes(new Lamp(), untyped)).is<Lamp>();
typeOf(loadAttributes(new Member(), attributesOf(new Member())).password).is<string>();

// A union of models has the attributes that they share.
class Keyed extends mix(Fields({ id: { default: 0 } }), Dirty) {
  update(values: Partial<AttributesOf<this>>) {
    return Object.assign(this.assign({ id: 1 }), values);
  }
}
class Letter extends mix(Keyed, Fields({ text: { default: "" }, size: { default: 0 } })) {}
class Parcel extends mix(Keyed, Fields({ weight: { default: 0, hidden: true }, size: { default: "" } })) {}
export function post(item: Letter | Parcel): void {
  typeOf(item.assign({ id: 1 }).assign({}, { only: ["id"] })).is<Letter | Parcel>();
  typeOf(loadAttributes(item, { id: item.toJSON().id + attributesOf(item).id })).is<Letter | Parcel>();
  if (item.isChanged("id")) item.restoreAttributes("id");
  item.changesApplied({ id: 1 });
  // @ts-expect-error -- a parcel has none
  item.assign({ text: "" });
  // @ts-expect-error -- a parcel's is a text
  item.assign({ size: 1 });
  // @ts-expect-error -- a parcel has none
  item.isChanged("text");
}
typeOf(new Letter().update({ id: 1, text: "" })).is<Letter & Partial<AttributesOf<Letter>>>();
typeOf<AttributesOf<Parcel>["weight"]>(1).is<number>();
// @ts-expect-error -- a method is no attribute
new Letter().update({ isChanged: () => true });
