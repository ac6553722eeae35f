import { Priced } from "library";
import { mix } from "ts-concerns";
import { Fields, loadAttributes } from "ts-concerns/model";

const lamp = new (mix(Priced))();
// @error 'string' is not assignable to type 'number'
loadAttributes(lamp, { cents: "1" });
// @error is not assignable
lamp.changesApplied(lamp.changes);
// @error Property 'supplier' does not exist
lamp.toJSON().supplier.trim();
// @error is not assignable
Fields({ name: { default: "", history: true } });
