import { Concern, include, mix, setCodeGeneration } from "ts-concerns";
import { afterAll, afterEach, expect, inject, test, vi } from "vitest";
import { expectError } from "./errors.js";
import { HOSTILE_TEXT } from "./hostile-text.js";

const path = inject("path");
const Counted = Concern("Counted").fields({ count: 0 });

afterEach(() => {
  vi.unstubAllGlobals();
  setCodeGeneration(path !== "closures");
});

// The last test leaves a copy of the package that has given up generating. The next file must not be handed that one.
afterAll(() => vi.resetModules());

test("this run takes the path that it claims to test", () => {
  expect(String(mix(Counted)).includes('"count"')).toBe(path === "generated");
});

test("setCodeGeneration(false) skips even the attempt", () => {
  const spy = vi.fn(Function);
  vi.stubGlobal("Function", Object.assign(spy, { prototype: Function.prototype }));
  setCodeGeneration(false);
  expect(new (mix(Counted))().count).toBe(0);
  expect(spy).not.toHaveBeenCalled();
});

test("setCodeGeneration takes only a boolean", () => {
  expectError(() => setCodeGeneration("false"), "INVALID_ARGUMENT", "true or false");
});

test.each(HOSTILE_TEXT)("%j stays text as a name, a key and a value", (text) => {
  const Odd = Concern(text).fields({ [text]: text, [`${text}()`]: () => text });
  const Base = Object.defineProperty(class {}, "name", { value: text });
  for (const Host of [mix(Base, Odd), include(class extends Base {}, Odd)]) {
    expect({ ...new Host() }).toEqual({ [text]: text, [`${text}()`]: text });
  }
  expect(mix(Base, Odd).name).toBe(`${text}+${text}`);
  expect(globalThis.escaped).toBeUndefined();
});

test("an engine that cannot parse the generated source gets closures", async () => {
  vi.resetModules();
  const fresh = await import("ts-concerns");
  const refuse = function () {
    throw new SyntaxError("Invalid expression encountered");
  };
  vi.stubGlobal("Function", Object.assign(refuse, { prototype: Function.prototype }));
  expect(new (fresh.mix(fresh.Concern("Counted").fields({ count: 0 })))().count).toBe(0);
});
