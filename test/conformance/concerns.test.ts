import { include, prepend } from "ts-concerns";
import { expect, test } from "vitest";
import { namesOf, traced, tracedClass } from "../support/traced.js";
import { recordedCases } from "./cases.js";

test.each(recordedCases("concerns"))("$title", ({ concerns, classes, steps, expected }) => {
  const hooks = [];
  const built = {};
  for (const [name, dependencies] of Object.entries<string[]>(concerns)) {
    built[name] = traced(name, ...dependencies.map((dependency) => built[dependency]))
      .included((host) => hooks.push(`included ${name} ${host.name}`))
      .prepended((host) => hooks.push(`prepended ${name} ${host.name}`));
  }
  for (const [name, parent] of Object.entries<string>(classes)) built[name] = tracedClass(name, built[parent]);
  for (const step of steps) ({ include, prepend })[step.op](built[step.class], built[step.concern]);

  const observe = (klass) => ({
    ancestors: namesOf(klass),
    instanceTrace: new klass().trace(),
    classTrace: klass.trace(),
  });
  expect({
    hooks,
    classes: Object.fromEntries(Object.keys(classes).map((name) => [name, observe(built[name])])),
  }).toEqual(expected);
});
