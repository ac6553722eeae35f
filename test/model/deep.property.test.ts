import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { Attributes, attributesOf, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { expect, test } from "vitest";
import { RECORD_WAYS } from "../support/records.js";

const NAMES = ["a", "b"];
const defaults = () => ({ a: [], b: { x: [0] } });
const key = fc.constantFrom("x", "y", "__proto__");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, 1, null),
    fc.nat(1).map((time) => new Date(time)),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.array(fc.tuple(key, tie("value")), { maxLength: 2 }).map(Object.fromEntries),
  ),
}));
const VERBS = ["edit", "edit", "edit", "assign", "rewrite", "load", "restore", "apply", "send", "finish"];
const step = fc.record({ verb: fc.constantFrom(...VERBS), name: fc.constantFrom(...NAMES), value, depth: fc.nat(2) });

/** Edits the last object on the way down into `target`, in place. */
function edit(target, depth: number, given) {
  if (typeof target !== "object" || target === null) return;
  const inner = Object.values(target).find((each) => typeof each === "object" && each !== null);
  if (depth > 0 && inner) edit(inner, depth - 1, given);
  else if (target instanceof Date) target.setTime(1 - target.getTime());
  else if (!Array.isArray(target)) target.y = given;
  else if (target.length > 1) target.pop();
  else target.push(given);
}

/** A record that keeps a copy of everything, and compares everything by content. */
function simpleRecord() {
  const between = (was, now) =>
    Object.fromEntries(
      NAMES.filter((name) => !isDeepStrictEqual(was[name], now[name])).map((name) => [name, [was[name], now[name]]]),
    );
  const values: any = defaults();
  let [saved, previous] = [structuredClone(values), {}];
  return {
    values,
    row: () => structuredClone(values),
    load: (row) => ([saved, previous] = [structuredClone(Object.assign(values, row)), {}]),
    restore: (name) => (values[name] = structuredClone(saved[name])),
    apply: (sent = values) => ([saved, previous] = [structuredClone(sent), between(saved, structuredClone(sent))]),
    state: () => [between(saved, values), previous, !isDeepStrictEqual(saved, values)],
  };
}

const realRecord = (record) => ({
  values: record,
  row: () => attributesOf(record),
  load: (row) => loadAttributes(record, row),
  restore: (name) => record.restoreAttributes(name),
  apply: (sent?) => record.changesApplied(sent),
  state: () => [record.changes, record.previousChanges, record.isChanged()],
});

function statesOf(subject, steps) {
  let sent;
  return structuredClone(steps).map(({ verb, name, value: given, depth }) => {
    if (verb === "edit") edit(subject.values[name], depth, given);
    else if (verb === "assign") subject.values[name] = given;
    else if (verb === "rewrite") subject.values[name] = structuredClone(subject.values[name]);
    else if (verb === "load") subject.load({ [name]: given });
    else if (verb === "restore") subject.restore(name);
    else if (verb === "send") sent = subject.row();
    else subject.apply(verb === "finish" ? sent : undefined);
    return structuredClone([subject.row(), ...subject.state()]);
  });
}

test("deep attributes behave as a record that copies everything", () => {
  const specs = Object.fromEntries(NAMES.map((name) => [name, { default: () => defaults()[name], deep: true }]));
  const makers = [Fields, Attributes].flatMap((kind: any) =>
    RECORD_WAYS.map(([, prepare]) => prepare(kind(specs), Dirty)),
  );
  const verdicts = new Set();
  const property = fc.property(fc.array(step, { minLength: 4, maxLength: 12 }), (steps) => {
    const expected = statesOf(simpleRecord(), steps);
    for (const make of makers) expect(statesOf(realRecord(make()), steps)).toStrictEqual(expected);
    for (const state of expected) verdicts.add(state.at(-1));
  });
  fc.assert(property, { seed: 20261225, numRuns: 150 });
  expect(verdicts).toEqual(new Set([true, false]));
});
