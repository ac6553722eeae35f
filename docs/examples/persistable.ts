// How the model concerns meet in `save()`: callbacks, validation contexts, and writing only what has changed.
import { Concern, mix } from "ts-concerns";
import { Attributes, Callbacks, Dirty, HALT, Validations } from "ts-concerns/model";
import { z } from "zod";

const Persistable = Concern("Persistable")
  .dependsOn(Callbacks("validation", "save"), Validations, Dirty)
  .fields({ isNew: true })
  .privateMethods({
    writeChanges() {
      const columns = Object.keys(this.changes).map((name) => [name, Reflect.get(this, name)]);
      if (this.isNew || columns.length > 0) console.log(this.isNew ? "INSERT" : "UPDATE", Object.fromEntries(columns));
      this.isNew = false;
      this.changesApplied();
    },
  })
  .instanceMethods({
    save() {
      // HALT is truthy, so each result is compared. A bare `if` would take a halted run for success.
      const isValid = this.runCallbacks("validation", () => this.isValid(this.isNew ? "create" : "update"));
      return isValid === true && this.runCallbacks("save", () => this.writeChanges()) !== HALT;
    },
  });

class User extends mix(
  Attributes({ name: { default: "" }, email: { default: "" }, acceptsTerms: { default: false } }),
  Persistable,
) {
  static {
    this.before("validation", (user) => (user.email = user.email.toLowerCase()));
    this.before("validation", () => HALT, { if: "isLocked" });
    this.validates("email", z.email("is no address"));
    this.validates("acceptsTerms", z.literal(true, "must be ticked"), { on: "create" });
    // By then the changes have been applied, so they are the previous ones.
    this.after("save", "confirmEmail", { if: (user) => user.previousChanges.email });
  }
  isLocked = false;
  confirmEmail() {
    console.log(`Confirm ${this.email}`);
  }
}

const user = new User().assign({ email: "ADA@example.com" });
console.log(user.save(), user.errors.toJSON()); // => false { acceptsTerms: [ 'must be ticked' ] }

user.assign({ acceptsTerms: true }).save();
// => INSERT { email: 'ada@example.com', acceptsTerms: true }
// => Confirm ada@example.com

console.log(user.assign({ name: "Ada" }).save());
// => UPDATE { name: 'Ada' }
// => true

user.isLocked = true;
console.log(user.assign({ name: "Eve" }).save(), user.changes); // => false { name: [ 'Ada', 'Eve' ] }
