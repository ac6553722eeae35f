import fc from "fast-check";
import { setCodeGeneration } from "ts-concerns";
import { Attributes, attributesOf, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { afterEach, expect, test } from "vitest";
import { reactive } from "vue";
import { RECORD_WAYS } from "../support/records.js";

// The differential test of test/model/generated-and-closures.property.test.ts, with Vue's proxies around the record, the row or both.

afterEach(() => setCodeGeneration(true));

const value = fc.constantFrom<unknown>(0, 1, null, new Date(0), ["a"], ["b"], { id: 1 });
const programs = fc.array(
  fc.record({
    verb: fc.constantFrom("load", "load", "assign", "apply", "sent", "sentJSON", "sentStored", "restore"),
    values: fc.record({ list: value, other: value }, { requiredKeys: ["list"] }),
  }),
  { minLength: 1, maxLength: 6 },
);

const same = <Value>(given: Value) => given;
const WRAPPINGS = [same, reactive].flatMap((ofRecord) => [same, reactive].map((ofRow) => ({ ofRecord, ofRow }) as any));

function outcomesOf(make: () => any, { ofRecord, ofRow }: any, program: { verb: string; values: object }[]) {
  const raw = make();
  const record = ofRecord(raw);
  return [{ verb: "none", values: {} }, ...program].map(({ verb, values }) => {
    const row = ofRow({ ...values });
    if (verb === "load") loadAttributes(record, row);
    else if (verb === "assign") record.assign(row);
    else if (verb === "restore") record.restoreAttributes();
    else if (verb === "apply") record.changesApplied();
    else if (verb === "sent") record.changesApplied(row);
    else if (verb === "sentJSON") record.changesApplied(record.toJSON());
    else if (verb === "sentStored") record.changesApplied(attributesOf(record));
    const answers = [record.isChanged(), record.isChanged(), raw.isChanged(), Object.keys(record.changes).length > 0];
    expect(answers).toEqual(Array(4).fill(answers[0] && !["none", "load", "apply", "sentJSON"].includes(verb)));
    return [record.changes, record.previousChanges];
  });
}

test.each(RECORD_WAYS)("through %s, a proxy changes no answer, with generated code or without", (_, prepare) => {
  const specs = { list: { default: (): unknown => [] }, other: { default: null } };
  const models = [Fields, Attributes].flatMap((kind: any) =>
    [true, false].map(
      (isGenerated) => (setCodeGeneration(isGenerated), { isGenerated, make: prepare(kind(specs), Dirty) }),
    ),
  );
  let changed = 0;
  const property = fc.property(programs, (program) => {
    const [expected, ...others] = models.flatMap(({ isGenerated, make }) =>
      WRAPPINGS.map((wrapping) => (setCodeGeneration(isGenerated), outcomesOf(make, wrapping, program))),
    );
    for (const other of others) expect(other).toEqual(expected);
    changed += expected.filter(([changes]) => "list" in changes).length;
  });
  fc.assert(property, { seed: 20261220, numRuns: 60 });
  expect(changed).toBeGreaterThan(10);
});
