import fc from "fast-check";
import { setCodeGeneration } from "ts-concerns";
import { Attributes, attributesOf, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { afterEach, expect, inject, test } from "vitest";
import { RECORD_WAYS } from "../support/records.js";

afterEach(() => setCodeGeneration(inject("path") !== "closures"));

const NAMES = ["a", "b", "c", "d"];
const value = fc.constantFrom(0, -0, 1, 2, "refused", NaN, null, undefined, new Date(0), new Date(0), [1]);
const name = fc.constantFrom(...NAMES);
const valuesOf = (key, minLength) =>
  fc
    .uniqueArray(fc.tuple(key, value), { selector: ([first]) => first, minLength, maxLength: 4 })
    .map(Object.fromEntries);
const programs = fc.array(
  fc.record({
    verb: fc.constantFrom("assign", "assign", "only", "copy", "load", "apply", "sent", "restore"),
    values: fc.oneof(valuesOf(name, 0), valuesOf(name, 4), valuesOf(fc.constantFrom(...NAMES, "unknown"), 0)),
    only: fc.subarray(NAMES),
  }),
  { minLength: 1, maxLength: 8 },
);

/** Every cast is logged, which shows the order in which values are handled. */
function modelOf(kind, prepare, isGenerated: boolean) {
  setCodeGeneration(isGenerated);
  const log: unknown[] = [];
  const schemaFor = (key) => ({
    "~standard": {
      validate: (given) => (
        log.push(key),
        given === "refused" ? { issues: [{ message: "no" }] } : { value: given === 1 ? 10 : given }
      ),
    },
  });
  const specs = {
    a: { default: 0, schema: schemaFor("a") },
    b: { schema: schemaFor("b") },
    c: { default: () => 2, hidden: true },
    d: { default: null },
  };
  return { make: prepare(kind(specs), Dirty), log, isGenerated };
}

function outcomesOf({ make, log, isGenerated }: ReturnType<typeof modelOf>, program) {
  // A class prepares each operation on first use.
  setCodeGeneration(isGenerated);
  let record = make();
  return program.map(({ verb, values, only }) => {
    let error;
    try {
      if (verb === "assign" || verb === "only") record.assign(values, verb === "only" ? { only } : undefined);
      else if (verb === "copy") record = make().assign(record);
      else if (verb === "load") loadAttributes(record, values);
      else if (verb === "restore") record.restoreAttributes(...only);
      else record.changesApplied(verb === "sent" ? values : undefined);
    } catch ({ code, errors = {} }) {
      error = [code, Object.keys(errors)];
    }
    const states = [record.toJSON(), attributesOf(record), record.changes, record.previousChanges].map(Object.entries);
    return { error, casts: log.splice(0), states };
  });
}

test("the results and their order are the same for each kind, way and path, on the first call and the thousandth", () => {
  const variants = [Fields, Attributes].flatMap((kind) =>
    RECORD_WAYS.flatMap(([, prepare]) => [true, false].map((isGenerated) => () => modelOf(kind, prepare, isGenerated))),
  );
  const worn = variants.map((define) => define());
  const everything = ["assign", "only", "load", "apply"].map((verb) => ({
    verb,
    values: { d: 1, c: 1, b: 1, a: 1 },
    only: NAMES,
  }));
  for (const model of worn) for (let call = 0; call < 1000; call++) outcomesOf(model, everything);

  const seen = new Set();
  const property = fc.property(programs, (program) => {
    const [expected, ...others] = [...variants.map((define) => define()), ...worn].map((model) =>
      outcomesOf(model, program),
    );
    for (const other of others) expect(other).toStrictEqual(expected);
    for (const { error, casts } of expected) seen.add(error?.[0]).add(casts.join());
  });
  fc.assert(property, { seed: 20261219, numRuns: 50 });
  expect([...seen]).toEqual(expect.arrayContaining(["INVALID_ATTRIBUTE", "UNKNOWN_ATTRIBUTE", "a,b", "b,a"]));
});
