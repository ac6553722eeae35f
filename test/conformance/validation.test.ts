import { mix } from "ts-concerns";
import { HALT, ValidationCallbacks } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { recordedCases } from "./cases.js";

const MACROS = { before: "beforeValidation", rule: "validate", after: "afterValidation" };

function asserts(record, context) {
  try {
    record.assertValid(context);
    return true;
  } catch (error: any) {
    expect(error.code).toBe("INVALID_RECORD");
    return false;
  }
}

describe.each([
  { way: "isValid", run: (record, context) => record.isValid(context), wrap: (work) => work },
  { way: "assertValid", run: asserts, wrap: (work) => work },
  {
    way: "isValidAsync",
    run: (record, context) => record.isValidAsync(context),
    wrap: (work) => (record) => Promise.resolve(record).then(work),
  },
])("$way", ({ run, wrap }) => {
  test.each(recordedCases("validation"))("$title", async ({ steps, expected }) => {
    const log: string[] = [];
    class Parent extends mix(ValidationCallbacks) {}
    const classes = { Parent, Child: class extends Parent {} };
    for (const step of steps) {
      const guard = (name) => (name in step ? wrap(() => step[name]) : undefined);
      const handler = wrap(({ errors }) => {
        log.push(`${step.id}:${errors.size}`);
        if (step.does.includes("fail")) errors.add("base", step.id);
        if (step.does.includes("clear")) errors.clear();
        return step.does.includes("halt") && HALT;
      });
      classes[step.class][MACROS[step.kind]](handler, { if: guard("if"), unless: guard("unless"), on: step.on });
    }

    for (const [name, klass] of Object.entries(classes)) {
      const record = new klass();
      for (const { context, ...outcome } of expected[name]) {
        const isValid = await run(record, context ?? undefined);
        expect({ isValid, log: log.splice(0), errors: record.errors.on("base") }).toEqual(outcome);
      }
    }
  });
});
