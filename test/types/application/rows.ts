import { Member, Priced } from "library";
import { mix } from "ts-concerns";
import { attributesOf, Fields, loadAttributes } from "ts-concerns/model";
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
