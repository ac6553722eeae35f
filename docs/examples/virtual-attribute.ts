// A virtual attribute: a form sets `password`, rules check it, and no column stores it.
import { randomBytes, scryptSync } from "node:crypto";
import { Concern, mix } from "ts-concerns";
import { declarations } from "ts-concerns/macros";
import { type AttributesOf, attributesOf, Callbacks, Fields, Validations } from "ts-concerns/model";
import { z } from "zod";

const virtualNames = declarations<PropertyKey>();

export const Virtuals = Concern("Virtuals")
  .classMethods({
    virtual<Host>(this: { prototype: Host }, name: keyof AttributesOf<Host>) {
      virtualNames.add(this, name);
    },
  })
  .instanceMethods({
    /** What to write to the database, in place of `attributesOf(record)`. */
    columns(): Record<string, unknown> {
      const skipped = virtualNames.of(this.constructor);
      return Object.fromEntries(Object.entries(attributesOf(this)).filter(([name]) => !skipped.includes(name)));
    },
  });

class User extends mix(
  Fields({
    email: { default: "", schema: z.string() },
    password: { default: "", schema: z.string(), hidden: true },
    digest: { default: "", hidden: true },
  }),
  Virtuals,
  Validations,
  Callbacks("save"),
) {
  static {
    this.virtual("password");
    // A loaded user has a digest and no password.
    this.validates("password", z.string().min(8, "is too short"), { if: (user) => user.password || !user.digest });
    this.before("save", "digestPassword", { if: "password" });
  }

  digestPassword() {
    const salt = randomBytes(16).toString("hex");
    this.digest = `${salt}:${scryptSync(this.password, salt, 32).toString("hex")}`;
    this.password = "";
  }

  save() {
    this.assertValid();
    this.runCallbacks("save", () => console.log("INSERT", Object.keys(this.columns())));
  }
}

const form = { email: "ada@example.com", password: "short", digest: "chosen by a visitor" };
const user = new User().assign(form, { only: ["email", "password"] });
console.log(user.isValid(), user.errors.on("password")); // => false [ 'is too short' ]

user.assign({ password: "long enough" }).save(); // => INSERT [ 'email', 'digest' ]
console.log(user.isValid(), user.password, user.digest.length); // => true  97
