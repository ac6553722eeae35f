import { Concern, mix } from "ts-concerns";
import { afterAll, expect } from "vitest";

// The package takes any failure to compile its source for a runtime that forbids it, and uses closures from then on.
// A mistake in that source would so pass every test, unless something checks that generation is still on.
afterAll(() => {
  expect(String(mix(Concern("Probe").fields({ probe: 0 })))).toContain('"probe"');
});
