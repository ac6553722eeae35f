import { IsEmail, MinLength, validateSync } from "class-validator";
import { Concern, include, mix } from "ts-concerns";
import { expect, test } from "vitest";

const Contactable = Concern("Contactable").mixin((Base) => {
  class Contact extends Base {
    @IsEmail() email = "";
  }
  return Contact;
});

class Model {}

class Mixed extends mix(Model, Contactable) {
  @MinLength(2) name = "";
}

class Included extends Model {
  @MinLength(2) name = "";
}

const failing = (record: object) =>
  validateSync(record, { forbidUnknownValues: false }).map(({ property }) => property);

test.each([Mixed, include(Included, Contactable)])(
  "decorators in a mixin layer apply to the host, once (%#)",
  (Host) => {
    expect(failing(new Host())).toEqual(["name", "email"]);
    expect(failing(Object.assign(new Host(), { name: "Ada", email: "ada@example.com" }))).toEqual([]);
    expect(failing(Object.assign(new Model(), { email: "" }))).toEqual([]);
  },
);
