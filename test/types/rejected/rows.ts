import { Priced } from "library";
import { Concern, mix } from "ts-concerns";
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
const Flagged = Concern.factory(<Name extends string>(name: Name) => Concern("Flagged").dependsOn(Fields({ [name]: { default: false } })));
// @error Give that object its type: { [name]: spec } as Record<Name, typeof spec>
mix(Fields({ id: { default: 0 } }), Flagged("isOpen"));
// @error Give that object its type
mix(Flagged("isOpen"), Fields({ id: { default: 0 } }));
const spec = { default: false };
const Mended = Concern.factory(<Name extends string>(name: Name) => Fields({ [name]: spec } as Record<Name, typeof spec>));
export const isOpen: boolean = new (mix(Fields({ id: { default: 0 } }), Mended("isOpen")))().isOpen;
