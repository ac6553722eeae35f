import { Concern, exclude, mix } from "ts-concerns";
import { Fields } from "ts-concerns/model";
import { expect, test } from "vitest";
import { withInstaller } from "../../src/compose/shipped.js";
import { RECORD_WAYS } from "../support/records.js";

const storing = (key) => () => ({
  count: 1,
  fill: (record) => void (record[key] = true),
  clear: (record) => Reflect.deleteProperty(record, key),
});
const Twice = withInstaller(withInstaller(Concern("Twice"), storing("first")), storing("second"));

test.each(RECORD_WAYS.filter(([way]) => /^(mix|extend|include, with a parent)$/.test(way)))(
  "through %s, each of a concern's installers keeps its storage",
  (way, prepare) => {
    const record = prepare(Twice)();
    expect({ ...record }).toEqual({ first: true, second: true });
    if (way !== "extend") return;
    exclude(record, Twice);
    expect({ ...record }).toEqual({});
  },
);

test("a default is restated although another step follows the one that gives it", () => {
  const Guest = Fields({ role: { default: "guest" } }).instanceMethods({ greet() {} });
  const Admin = mix(mix(Guest), Fields({ role: { default: "admin" } }));
  expect(new (mix(Admin, Guest))().role).toBe("guest");
});
