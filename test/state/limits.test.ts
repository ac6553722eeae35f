import { ancestors, Concern, Configurable, include, mix } from "ts-concerns";
import { explain } from "ts-concerns/inspect";
import { Attributes, Callbacks, Validations } from "ts-concerns/model";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { isCollected } from "../support/garbage.js";

const SECRET = "sk-live-12345";
const Any = Concern.factory((..._args) => Concern("Any"));
const nested = (depth, open = '{"a":', close = "}") => JSON.parse(`${open.repeat(depth)}1${close.repeat(depth)}`);

test("names show an object argument's keys and never its values", () => {
  const Host = mix(
    Configurable({ apiKey: SECRET }),
    Attributes({ token: { default: SECRET } }),
    Any([{ key: SECRET }]),
  );
  expect(ancestors(Host).map(String)).toEqual(["Any([{key}])", "Attributes({token})", "Configurable({apiKey})"]);
  expect(Host.name + explain(Host) + explain(Host, { format: "mermaid" })).not.toContain("12345");
});

test("no message echoes a value that was passed in the wrong place", () => {
  class Host extends mix(Configurable({}), Attributes({ password: {} }), Validations, Callbacks("save")) {}
  const record = new Host();
  for (const value of [`{"password":"${SECRET}"}`, 12345, [SECRET], new Map([[1, SECRET]])]) {
    for (const use of [
      () => record.assign(value),
      () => record.assign({}, value),
      () => record.runCallbacks("save", value),
      () => record.errors.add("base", [value]),
      () => Host.configure(value),
      () => Host.validates("password", value),
      () => Configurable(value),
      () => Attributes({ password: value }),
      () => mix(value),
      () => include(Host, value),
    ]) {
      expect(use).toThrow(
        expect.objectContaining({ name: "ConcernError", message: expect.not.stringContaining("12345") }),
      );
    }
  }
});

test("no message runs past 1,000 characters, and the remedy stays", () => {
  const record = new (mix(Attributes({ name: {} }), Validations))();
  record.constructor.validate(({ errors }) =>
    Array.from({ length: 500 }, (_, index) => errors.add(`a${index}`, "is wrong")),
  );
  const errors = [
    expectError(() => record.assign({ ["x".repeat(1e6)]: 1 }), "UNKNOWN_ATTRIBUTE", "add it to Attributes"),
    expectError(() => record.assertValid(), "INVALID_RECORD", "Correct the values"),
  ];
  expect(errors.map(({ message }) => message.length)).toEqual([1000, 1000]);
});

test("data may nest 1,000 deep; more is an error that changes nothing", () => {
  const Host = mix(Configurable({ size: 1 }), Concern("State").classAttributes({ data: 1 }));
  const uses = [
    Any,
    Configurable,
    (data) => Host.configure(data),
    (data) => (Host.data = data),
    (data) => Concern("A").classAttributes({ data }),
  ];
  // Each object is met near the top first, so only following the last one shows how deep it goes.
  const shared = {};
  for (let index = 0; index < 1001; index++) shared[index] = { next: shared[index - 1] };
  for (const use of uses) {
    for (const data of [nested(1001), nested(10_000), { list: nested(10_000, "[", "]") }])
      expectError(() => use(data), "TOO_DEEP", "1,000");
  }
  expectError(() => Host.configure(shared), "TOO_DEEP");
  expect([Host.config, Host.data]).toEqual([{ size: 1 }, 1]);
  for (const use of uses) use(nested(1000));
  expect(Object.keys(Host.config)).toEqual(["size", "a"]);
});

test("an event may have 500 around handlers; one more is an error that changes nothing", async () => {
  const Parent = mix(Callbacks("save"));
  class Host extends Parent {}
  const around = (klass) => klass.around("save", (_, proceed) => proceed());
  for (let count = 0; count < 500; count++) around(Host);
  expectError(() => around(Host), "TOO_DEEP", "500");
  expect([new Host().runCallbacks("save", () => 1), await new Host().runCallbacksAsync("save", () => 1)]).toEqual([
    1, 1,
  ]);
  around(Parent);
  expectError(() => new Host().runCallbacks("save", () => 1), "TOO_DEEP");
});

test("a great many handlers and rules still run", () => {
  const Host = mix(Callbacks("save"), Validations);
  let count = 0;
  for (let index = 0; index < 40_000; index++) {
    Host.before("save", () => count++);
    Host.validate(() => count++);
  }
  expect([new Host().runCallbacks("save", () => count), new Host().isValid(), count]).toEqual([40_000, true, 80_000]);
});

test("a factory's concern is collected once nobody refers to it, and not while a class has it", async () => {
  for (const factory of [Any, (id) => Configurable({ id })]) {
    expect(await isCollected(() => factory("unused"))).toBe(true);
    const record = new (mix(factory("used")))();
    expect([await isCollected(() => factory("used")), record instanceof factory("used")]).toEqual([false, true]);
  }
});
