import { ancestors, Concern, Configurable, extend, include, mix, prepend } from "ts-concerns";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { isCollected } from "../support/garbage.js";
import { traced } from "../support/traced.js";

/** Each rung is a diamond on the last, so there are 2^rungs paths to the bottom. */
function ladder(rungs: number, onInclude = () => {}) {
  let below = [];
  for (let rung = 0; rung < rungs; rung++) {
    const sides = ["Left", "Right"].map((side) =>
      Concern(side + rung)
        .dependsOn(...below)
        .fields({ [side + rung]: rung }),
    );
    below = [
      Concern(`Top${rung}`)
        .dependsOn(...sides)
        .fields({ shared: rung })
        .included(onInclude),
    ];
  }
  return below[0];
}

test.each([
  ["mix", (top) => mix(top)],
  ["include", (top) => include(class extends Object {}, top)],
])("a ladder of 900 concerns resolves through %s", (_, apply) => {
  let hooks = 0;
  const Host = apply(ladder(300, () => hooks++));
  expect(ancestors(Host).filter((each) => typeof each !== "function")).toHaveLength(900);
  expect([hooks, Object.keys(new Host()).length, new Host().shared]).toEqual([300, 601, 299]);
});

test("more than 1,000 concerns is an error, however they arrive", () => {
  const flat = Array.from({ length: 1000 }, (_, index) => Concern(`Flat${index}`));
  const Full = mix(...flat);
  expectError(() => mix(Full, Concern("Extra")), "TOO_MANY_CONCERNS", "Extra", "1,000");
  expectError(() => mix(ladder(10_000)), "TOO_MANY_CONCERNS");
  const Endless = Concern.factory((count) => Concern("Endless").included((host) => include(host, Endless(count + 1))));
  class Host {}
  expectError(() => include(Host, Endless(0)), "TOO_MANY_CONCERNS");
  expect(ancestors(Host)).toEqual([Host]);
});

const Needed = Concern("Needed");
const Stateful = traced("Stateful", Needed, Configurable({ size: 1 }))
  .fields({ list: () => [] })
  .classAttributes({ limit: 1 })
  .classFields({ self: (klass) => klass })
  .included((host) => host.configure({ size: 2 }));
const Watching = Concern("Watching").inherited(() => {});
const Base = include(class extends Object {}, Needed, Watching);
const LongLived = mix(Base, Stateful);

test.each([
  ["mix", () => mix(Base, Stateful)],
  ["include", () => include(class extends Base {}, Stateful)],
  ["prepend", () => prepend(class extends Base {}, Stateful)],
  ["subclassing", () => class extends LongLived {}],
])("a class made by %s is collected once nobody refers to it", async (_, makeClass) => {
  const use = () => {
    const Host = makeClass();
    Host.limit = Host.config.size;
    expect([extend(new Host(), traced("Role")).list, Host.self.limit]).toEqual([[], Host.config.size]);
    return Host;
  };
  expect(await isCollected(use)).toBe(true);
});

test("the check for collection can fail", async () => {
  expect(await isCollected(() => LongLived)).toBe(false);
});
