import { model, Schema } from "mongoose";
import { Concern, Configurable, include, mix } from "ts-concerns";
import { Callbacks, Validations } from "ts-concerns/model";
import { expect, test } from "vitest";

const Greeting = Concern("Greeting")
  .requires<{ name?: string | null }>()
  .fields({ greetings: 0 })
  .instanceMethods({
    greet() {
      return `Hello, ${this.name}`;
    },
  });
const load = (name: string, klass: Function): any => model(name, new Schema({ name: String }).loadClass(klass));
const copied = expect.objectContaining({ code: "COPIED_CONCERN" });

test("loadClass copies a plain concern's methods, and not its fields", () => {
  const user = new (load("Plain", mix(Greeting)))({ name: "Ada" });
  expect([user.greet(), user.greetings]).toEqual(["Hello, Ada", undefined]);
});

test("after loadClass, whatever needs the class's declarations is an error", async () => {
  class User extends mix(Validations, Callbacks("publish"), Configurable({ size: 1 })) {
    static {
      this.validate((user) => user.errors.add("base", "is wrong"));
    }
  }
  const Loaded = load("Loaded", User);
  expect(() => new Loaded().isValid()).toThrow(copied);
  expect(() => new Loaded().runCallbacks("publish", () => {})).toThrow(copied);
  expect(() => Loaded.configure({ size: 2 })).toThrow(copied);
  await expect(new Loaded().isValidAsync()).rejects.toEqual(copied);
});

test("include on the model keeps fields, callbacks and config", async () => {
  const Compiled = model("Included", new Schema({ name: { type: String, required: true } }));
  const User: any = include<Function, unknown[]>(Compiled, Greeting, Callbacks("publish"), Configurable({ size: 1 }));
  User.before("publish", (user: { greetings: number }) => user.greetings++);
  const user = new User({ name: "Ada" });
  expect([user.runCallbacks("publish", () => user.greet()), user.greetings, User.config]).toEqual([
    "Hello, Ada",
    1,
    { size: 1 },
  ]);
  await expect(new User().validate()).rejects.toThrow("`name` is required");
});
