import { mix } from "ts-concerns";
import { Attributes, Dirty } from "ts-concerns/model";
import { expect, test } from "vitest";
import { WAYS } from "../support/hosts.js";
import { recordedCases } from "./cases.js";

test.each(recordedCases("dirty"))("$title", ({ defaults, steps }) => {
  const specs = (make) => Object.fromEntries(Object.entries(defaults).map(([name, value]) => [name, make(value)]));
  const classes = [
    ...WAYS.map(([, makeClass]) => makeClass(Attributes(specs((value) => ({ default: value }))), Dirty)),
    mix(Dirty, Attributes(specs((value) => ({ default: () => value })))),
    mix(Dirty, Attributes(specs((value) => ({ default: () => value, lazy: true })))),
  ];
  for (const record of classes.map((klass) => new klass())) {
    for (const { op, name, value, names, values, changes, previousChanges } of steps) {
      if (op === "set") record[name] = value;
      else if (op === "apply") record.changesApplied();
      else record.restoreAttributes(...names);
      expect([record.changes, record.previousChanges, record.toJSON()]).toStrictEqual([
        changes,
        previousChanges,
        values,
      ]);
      expect([record.isChanged(), record.isChanged("a")]).toEqual([Object.keys(changes).length > 0, "a" in changes]);
    }
  }
});
