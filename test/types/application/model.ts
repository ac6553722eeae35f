import { present, User } from "library";
import { include, type InstanceOf } from "ts-concerns";
import { Callbacks, HALT, Validations } from "ts-concerns/model";
import { typeOf } from "./expect.js";

export class Admin extends User {
  static {
    this.before("login", "notify", { if: "isValid", prepend: true });
    this.around("save", "inTransaction");
    this.around("logout", async (admin, proceed) => {
      typeOf(admin).is<Admin>();
      await proceed();
    });
    this.after("save", (admin) => admin.level);
    this.skipCallback("before", "save", "touch");
    this.validates("level", present, { on: ["create"], unless: (admin) => admin.active });
    this.validate((admin) => admin.errors.add("base", "no"));
  }
  level = 1;
  login() {
    return this.runCallbacksAsync("login", async () => this.assign({ visits: 1, name: "" }).level);
  }
  override isValid(context?: string) {
    return super.isValid(context);
  }
  override get errors() {
    return super.errors;
  }
}

const admin = new Admin();
typeOf(admin.persist()).is<boolean | typeof HALT>();
typeOf(admin.login()).is<Promise<number | typeof HALT>>();
typeOf(admin.name).is<string>();
typeOf(admin.active).is<boolean>();
typeOf(admin.roles).is<string[]>();
typeOf(admin.age).is<number | undefined>();
typeOf(admin.bornOn).is<Date | null>();
typeOf(admin.initial).is<string>();
typeOf(admin.note).is<unknown>();
typeOf(admin.assign({ name: "Ada", visits: 2 })).is<Admin>();
typeOf(admin.historyOf("name")).is<string[]>();
typeOf(admin.toJSON().visits).is<number>();
export const snapshot = admin.toJSON();
export const errors = admin.errors;

// In place, the call's result carries the macros.
const Saving = Callbacks("save");
export interface Row extends InstanceOf<typeof Saving>, InstanceOf<typeof Validations> {}
export class Row {
  static {
    const host = include(this, Saving, Validations);
    host.before("save", "trim");
    host.validates("title", present);
  }
  title = "";
  trim() {
    this.assertValid();
  }
}
