import { ConcernError, type ConcernErrorCode } from "ts-concerns";
import { expect } from "vitest";

/** Asserts that `work` throws a ConcernError with this code, whose message has each of the fragments. */
export function expectError(work: () => unknown, code: ConcernErrorCode, ...fragments: string[]): ConcernError {
  let thrown: any;
  try {
    work();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(ConcernError);
  expect(thrown.code).toBe(code);
  for (const fragment of fragments) expect(thrown.message).toContain(fragment);
  return thrown;
}

export function fail(): never {
  throw new Error("boom");
}
