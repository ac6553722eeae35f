import { mix } from "ts-concerns";
import { Validations } from "ts-concerns/model";
import { expect, test } from "vitest";
import { string } from "yup";

test("Yup's schemas are asynchronous, so they need isValidAsync", async () => {
  class User extends mix(Validations) {
    email = "no address";
  }
  User.validates("email", string().email("is no address"));
  const user = new User();
  expect(() => user.isValid()).toThrow(expect.objectContaining({ code: "ASYNC_HANDLER" }));
  expect([await user.isValidAsync(), user.errors.on("email")]).toEqual([false, ["is no address"]]);
});
