import { mix } from "ts-concerns";
import { Callbacks, HALT } from "ts-concerns/model";
import { describe, expect, test } from "vitest";
import { recordedCases } from "./cases.js";

const synchronous = {
  run: "runCallbacks",
  step: (work) => work,
  around: (id, log) => (_, proceed) => {
    log.push(`${id}:enter`);
    proceed();
    log.push(`${id}:leave`);
  },
};

const asynchronous = {
  run: "runCallbacksAsync",
  step: (work) => () => new Promise((resolve) => setImmediate(resolve)).then(work),
  around: (id, log) => async (_, proceed) => {
    await Promise.resolve();
    log.push(`${id}:enter`);
    await proceed();
    log.push(`${id}:leave`);
  },
};

describe.each([synchronous, asynchronous])("$run", ({ run, step, around }) => {
  test.each(recordedCases("callbacks"))("$title", async ({ callbacks, expected }) => {
    const log = [];
    const logging = (id, result) => step(() => (log.push(id), result));
    class Parent extends mix(Callbacks("save")) {}
    const classes = { Parent, Child: class extends Parent {} };

    for (const callback of callbacks) {
      const { id, kind, halts, prepend } = callback;
      const guard = (name) => (name in callback ? step(() => callback[name]) : undefined);
      const handler = kind === "around" ? around(id, log) : logging(id, halts && HALT);
      classes[callback.class][kind]("save", handler, { if: guard("if"), unless: guard("unless"), prepend });
    }

    for (const [name, klass] of Object.entries(classes)) {
      const result = await new klass()[run]("save", logging("body", "saved"));
      expect(log.splice(0)).toEqual(expected[name].log);
      expect(result).toBe(expected[name].halted ? HALT : "saved");
    }
  });
});
