import { Captioned, type Casts, Clicked, Costed, Snapping, Tokened } from "library";
import { Concern, extend, include, type InstanceOf, mix, Part, prepend } from "ts-concerns";
import { Dirty, Field, Fields } from "ts-concerns/model";

declare const numeric: Casts<string, number>;
class Model { id = 0; }

class Button extends mix(Clicked("clicks"), Tokened("key")) {}
// @error Property 'clikcs' does not exist
console.log(new Button().clikcs);
// @error Property 'key' does not exist
console.log(new Button().toJSON().key);
// @error The member 'id' clashes
mix(Model, Tokened("id"));
// @error This is a concern factory
mix(Clicked);
// @error An object would be shared
Concern("Tagged").field("tags", []);
// A name that is known is still compared inside a generic factory.
// @error The member 'isChanged' clashes
Concern.factory(<Key extends string>(key: Key) => Concern("Own").dependsOn(Dirty, Field("isChanged", { default: 0 })).field(key, 0));

declare function count(counted: InstanceOf<typeof Clicked>): void;
// @error isUsed
count(new Model());
// @error Property 'clicks' does not exist
export const clicksOf = (counted: InstanceOf<typeof Clicked>) => counted.clicks;

// @error 'never[]' is not assignable
Field("tags", { default: [] });
// @error 'string' is not assignable
Field("age", { default: "", schema: numeric });
// @error 'true' is not assignable
Field("age", { default: 0, lazy: true });
// @error 'hiden' does not exist
Field("age", { default: 0, hiden: true });
// @error 'number' is not assignable to type 'string'
new (mix(Field("age", { schema: numeric })))().assign({ age: 1 });

// @error 'boolean' is not assignable to type 'string'
new (mix(Costed(numeric)))().assign({ price: true });

class Label extends mix(Captioned) {}
// @error TS2554
new Label();
// @error Property 'caption' is missing
new Label({ grid: 1 });
// @error 'gird' does not exist
new Label({ caption: "", gird: 1 });
// @error 'gird' does not exist
new (mix(Snapping))({ gird: 1 });
// @error Property 'gird' does not exist
Snapping.fields({ half: (_, options) => options.gird });
// @error is not assignable
Concern("Early").fields({ grid: (_: unknown, options: { grid: number }) => options.grid }).options<{ grid: number }>();
// @error is not assignable
Snapping.classFields({ grid: (_: unknown, options: { grid?: number }) => options.grid });
// @error The types of constructor argument 0 exclude each other
mix(Snapping, Concern("Wordy").options<{ grid: string }>());

// @error This concern takes options from the constructor
include(class extends Model {}, Snapping);
// @error This concern takes options from the constructor
prepend(class extends Model {}, Snapping);
// @error This concern takes options from the constructor
extend(new Model(), Snapping);
// @error This concern takes options from the constructor
include(class extends Label {}, Concern("Upper").dependsOn(Captioned).fields({ upper: (_, options) => options.caption }));

// @error If this class is the base, put it first
mix(Dirty, Model);
// @error If this class is the base, put it first
Part(Dirty, Model);
// @error This is not a concern. Make one from a class with fromClass
mix(class {}, Model);
// @error Property 'later' does not exist on type 'DeclaredSoFar<
Concern("Ordered").instanceMethods({ early() { this.later(); } }).instanceMethods({ later() {} });
// @error Property 'later' does not exist on type 'ClassDeclaredSoFar<
Concern("Ordered").classMethods({ early() { this.later(); } }).classMethods({ later() {} });

const makeId = (_: unknown, prefix = "id") => `${prefix}-1`;
// @error The function of 'id' gets the options as its second argument
Snapping.fields({ id: makeId });

// A base that supplies the options itself does not supply them to a concern above it.
const Shouting = Concern("Shouting").dependsOn(Captioned).fields({ shout: (_, options) => options.caption });
class Blank extends mix(Captioned) { constructor() { super({ caption: "" }); } }
// @error TS2554
new (mix(Blank, Shouting))();
class Numbered extends mix(Captioned) { constructor(id: number) { super({ caption: `${id}` }); } }
// @error The types of constructor argument 0 exclude each other
mix(Numbered, Shouting);

declare const maybeCast: { schema?: Casts<string, number>; default: number };
// @error 'boolean' is not assignable to type 'string'
new (mix(Fields({ total: maybeCast })))().assign({ total: true });
// @error does not satisfy the constraint
export type Nothing = InstanceOf<object>;
// @error does not satisfy the constraint
export type OfPlainFunction = InstanceOf<() => typeof Snapping>;
