import { Billable, Headed, Member, Order, Published, Quiet, Row } from "library";
import { Concern, extend, include, mix } from "ts-concerns";
import { Attributes } from "ts-concerns/model";

class Plain {}

// @error Types of property 'prototype' are incompatible
export class NoOrder extends mix(Row, Billable) {}
// @error Types of property 'prototype' are incompatible
export class ThroughDependency extends mix(Row, Concern("Outer").dependsOn(Billable)) {}
// @error This concern is part of another class
include(Plain, Billable);
// @error This concern is part of another class
extend({}, Billable);

Concern("Early")
  .partOf<Order>()
  // @error Property 'customer' does not exist
  .fields({ initial: (order) => order.customer })
  .instanceMethods({
    run() {
      // @error Property 'madeUp' does not exist
      this.madeUp();
    },
  });
// @error '"chrage"' is not assignable
Billable.included((host) => host.before("save", "chrage"));

// @error Property 'charge' does not exist
new Order().charge();
Concern("Dependant")
  .dependsOn(Quiet)
  .instanceMethods({
    run() {
      // @error Property 'hush' does not exist
      this.hush();
    },
  });
// @error This name is private to a concern
export class Loud extends mix(Row, Quiet) {
  hush() {}
}
// @error Property 'hush' is private
export class Secretive extends mix(Row, Concern("Outer").dependsOn(Quiet)) {
  private hush() {}
  sleep() { this.hush(); }
}
class Hushing extends Row {
  hush() {}
}
// @error 'hush': This name is private to a concern
include(Hushing, Quiet);

const Saves = Concern("Saves").requires<Pick<Row, "save" | "label">>();
// @error There is no 'svae' to override
Saves.overrides(() => ({ svae() { return true; } }));
// @error There is no 'svae' to override
Saves.partOf<Order>().overrides(() => ({ svae() { return true; } }));
// @error The override of 'save' does not fit
Saves.overrides(() => ({ save() { return this.label; } }));
// @error The override of 'label' does not fit
export class WrongGetter extends mix(Row, Saves.overrides(() => ({ get label() { return this.save() ? "" : null; } }))) {}
// @error Property 'save' is missing
export class NothingBeneath extends mix(Concern("Saves").requires<Pick<Row, "save">>().overrides(() => ({ save: () => true }))) {}

const WrongOverride = Saves.partOf<Wrong>().overrides(() => ({ save() { return this.id || true; } }));
// @error The override of 'save' does not fit
export class Wrong extends mix(Row, WrongOverride) {}

const Left = Concern("Left").partOf<Clashing>().instanceMethods({ size() { return this.id; } });
const Right = Concern("Right").partOf<Clashing>().instanceMethods({ size() { return this.label; } });
// @error The member 'size' clashes
export class Clashing extends mix(Row, Left, Right) {}

Concern("Typo")
  .fields({ open: false })
  .instanceMethods({
    // @error Property 'opne' does not exist
    get isOpen() { return Boolean(this.opne); },
    shut() { this.open = false; },
  })
  .classAttributes({ doors: 1 })
  .classMethods({
    // @error Property 'dorrs' does not exist
    get hasDoors() { return Boolean(this.dorrs); },
    addDoor() { this.doors++; },
  });

const Title = Attributes({ title: { default: "" } });
const Assignable = Concern("Assignable").instanceMethods({ assign(_order: Order) {} });
// @error The member 'assign' clashes
mix(Title, Assignable);
// @error The member 'assign' clashes
mix(Assignable, Title);

// @error The member 'note' clashes
mix(Order, Concern("Noted").fields({ note: "" }));
// @error The member 'reset' clashes
mix(Row, Concern("Resets").instanceMethods({ reset: () => "" }));

// One that replaces its parent's result would lose what the other adds.
const Replaces = Concern("Replaces").requires<{}, Pick<typeof Row, "query">>().classMethods({ query: () => ({ ...Row.query(), all: 1 }) });
// @error The static member 'query' clashes
mix(Row, Published, Replaces);

// @error Property 'heading' is missing
export class Headless extends mix(Headed) {}

const member = new Member();
// @error 'number' is not assignable to type 'string'
member.assign({ age: 42 });
// @error '"aeg"' is not assignable
member.assign({}, { only: ["aeg"] });
// @error Property 'password' does not exist
member.toJSON().password.trim();
// @error '"aeg"' is not assignable
member.isChanged("aeg");
// @error '"aeg"' is not assignable
member.restoreAttributes("aeg");
// @error Property 'aeg' does not exist
member.changes.aeg?.at(0);
// @error '"isAdlut"' is not assignable
Member.after("save", "notify", { if: "isAdlut" });
// @error 'prepend' does not exist
Member.skipCallback("after", "save", "notify", { prepend: true });
