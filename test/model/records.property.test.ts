import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { Attributes, Dirty, Validations } from "ts-concerns/model";
import { expect, test } from "vitest";
import { COPIES, RECORD_WAYS } from "../support/records.js";

const DEFAULTS = { a: 0, b: 1, c: undefined };
const doubled = (value) => value * 2;
const Values = Attributes({ a: { default: 0, history: true }, b: { default: 1, normalize: doubled }, c: {} });

const name = fc.constantFrom("a", "b", "c");
const value = fc.nat(2);
const steps = fc.array(
  fc.record({
    verb: fc.constantFrom("set", "assign", "assign", "copy", "freeze", "proxy", "validate", "apply"),
    target: fc.nat(),
    name,
    value,
    values: fc.dictionary(fc.oneof({ arbitrary: name, weight: 9 }, fc.constant("unknown")), value, {
      noNullPrototype: true,
    }),
    copy: fc.constantFrom(...Object.keys(COPIES)),
  }),
  { maxLength: 25, size: "max" },
);

function throws(work) {
  try {
    work();
    return false;
  } catch {
    return true;
  }
}

/** Does to a plain object what `assign` should do to a record. */
function assignPlain(plain, values) {
  if ("unknown" in values) throw new Error("unknown");
  for (const [key, given] of Object.entries(values)) plain[key] = key === "b" ? doubled(given) : given;
}

test.each(RECORD_WAYS)(
  "through %s, records keep to plain objects as they are assigned, copied, frozen and proxied",
  (_, prepare) => {
    const make = prepare(Values, Validations, Dirty);
    const outcomes = new Set();

    const property = fc.property(steps, (calls) => {
      const pairs = [0, 1].map(() => ({ record: make(), plain: { ...DEFAULTS } }));
      for (const { verb, target, name, value, values, copy } of calls) {
        const { record, plain } = pairs[target % pairs.length];
        if (verb === "set" || verb === "assign") {
          const refused = throws(() => (verb === "set" ? (record[name] = value) : record.assign(values)));
          expect(refused).toBe(throws(() => assignPlain(plain, verb === "set" ? { [name]: value } : values)));
          outcomes.add(`${verb} ${refused}`);
        } else if (verb === "copy" && !(copy === "descriptors" && Object.isFrozen(plain))) {
          pairs.push({ record: COPIES[copy](record, make), plain: { ...plain } });
        } else if (verb === "freeze") for (const each of [record, plain]) Object.freeze(each);
        else if (verb === "proxy") pairs.push({ record: new Proxy(record, {}), plain });
        else if (verb === "validate") record.errors.add(name, "is wrong");
        else if (verb === "apply") record.changesApplied();
      }
      for (const { record, plain } of pairs) {
        expect([record.toJSON(), Object.keys(record)]).toStrictEqual([plain, []]);
        for (const other of pairs) {
          const isEqual = isDeepStrictEqual(plain, other.plain);
          expect(isDeepStrictEqual(record, other.record)).toBe(isEqual);
          outcomes.add(`equal ${isEqual}`);
        }
      }
    });
    fc.assert(property, { seed: 20261219, numRuns: 150 });
    expect(outcomes.size).toBe(6);
  },
);
