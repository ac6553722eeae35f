// Prints, as JSON, how many times as long ten times the work takes, and what a factory keeps.
import { setTimeout as sleep } from "node:timers/promises";
import { multimethod } from "../../dist/dispatch/index.js";
import { conflicts, explain } from "../../dist/inspect/index.js";
import { declarations } from "../../dist/macros/index.js";
import { Dirty, Fields, loadAttributes, Validations } from "../../dist/model/index.js";
import { median } from "./median.js";
import { scaled } from "./scale.js";
import { concerns, times } from "./support.js";

const { Concern, Configurable, mix } = concerns;
const TENANTS = scaled(50_000);

const Loaded = mix(Fields({ id: {}, name: {} }), Dirty);

/** Every concern overrides one method, and every second one depends on the one before it. */
function crowdedClass(count) {
  const parts = [];
  for (let index = 0; index < count; index++) {
    const concern = Concern(`Part${index}`).dependsOn(...(index % 2 ? parts.slice(-1) : []));
    parts.push(concern.fields({ [`field${index}`]: 0 }).instanceMethods({ [`method${index}`]() {}, save() {} }));
  }
  return mix(...parts);
}

const wideClasses = new Map();

/** A model with `Dirty` and this many fields, each with a default that is a function. There is one for each count. */
function wideClass(count) {
  const specs = Object.fromEntries(times(count, (index) => [`field${index}`, { default: () => [] }]));
  if (!wideClasses.has(count)) wideClasses.set(count, mix(Fields(specs), Dirty));
  return wideClasses.get(count);
}

/** Work that is too short to time once. */
const repeated = (work) => () => times(scaled(2000), work).every(Boolean);

function addErrors(count, read) {
  const { errors } = new (mix(Validations))();
  return () => {
    for (let index = 0; index < count; index++) {
      errors.add("base", "is wrong");
      read(errors);
    }
    return errors.size === count;
  };
}

// Each has the smaller amount of work, and a function that sets some up. What that returns is timed, and must give true.
const works = {
  "Adding to `declarations`, and then one read": [
    10_000,
    (count) => {
      const [list, Host] = [declarations(), class {}];
      return () => (times(count, (item) => list.add(Host, item)), list.of(Host).length === count);
    },
  ],
  "Loading rows": [
    10_000,
    (count) => {
      const rows = times(count, (id) => ({ id, name: "Ada" }));
      return () => rows.map((row) => loadAttributes(new Loaded(), row)).at(-1).id === count - 1;
    },
  ],
  "`errors.add` on one attribute": [4000, (count) => addErrors(count, () => {})],
  "`errors.size` after each add": [4000, (count) => addErrors(count, (errors) => errors.size)],
  "`errors.on` for each attribute": [
    1000,
    (count, { errors } = new (mix(Validations))()) => {
      const names = times(count, (index) => `field${index}`);
      for (const name of names) errors.add(name, "is wrong");
      return () => names.every((name) => errors.on(name).length === 1);
    },
  ],
  "`new`, from 10 to 100 defaults that are functions": [
    10,
    (count, Host = wideClass(count)) => repeated(() => new Host().field0.length === 0),
  ],
  "`assign`, from 30 to 300 fields": [
    30,
    (count, record = new (wideClass(count))()) => {
      const body = JSON.parse(JSON.stringify(record));
      const options = { only: Object.keys(body) };
      return repeated(() => record.assign(body, options).field0 === body.field0);
    },
  ],
  "`configure`, with a read after each": [
    1000,
    (count) => {
      const Host = mix(Configurable({ size: -1 }));
      return () => times(count, (size) => (Host.configure({ size }), Host.config.size === size)).every(Boolean);
    },
  ],
  "Multimethod handlers, with a call after each": [
    200,
    (count) => {
      const [classes, method] = [times(count, () => class {}), multimethod("method")];
      return () =>
        classes.every((klass, index) => method.on([klass], () => index)(Object.create(klass.prototype)) === index);
    },
  ],
  "`explain`": [
    90,
    (count, Host = crowdedClass(count)) =>
      () =>
        explain(Host).includes(`method${count - 1}`),
  ],
  "`conflicts`": [
    90,
    (count, Host = crowdedClass(count)) =>
      () =>
        conflicts(Host)[0].concerns.length === count,
  ],
};

/** The time for the work in `pieces` of `count`. Ten small pieces leave as much garbage as one large one. */
function millisecondsFor(name, count, pieces) {
  const runs = times(pieces, () => works[name][1](count));
  globalThis.gc();
  const start = performance.now();
  if (!runs.every((run) => run())) throw new Error(`${name} gave a wrong result`);
  return (performance.now() - start) / pieces;
}

async function liveHeap() {
  // A WeakRef holds its target until the job ends, and a factory forgets its arguments in a later one.
  for (let round = 0; round < 3; round++) {
    await sleep(20);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

const figures = {};
for (const [name, [fullCount]] of Object.entries(works)) {
  // `conflicts` needs three concerns to find two that are unrelated.
  const count = Math.max(3, scaled(fullCount));
  const ratios = times(7, () => millisecondsFor(name, count * 10, 1) / millisecondsFor(name, count, 10));
  figures[`${name}, times as long`] = median(ratios.slice(2));
}

const Tenant = Concern.factory((id) => Concern("Tenant").fields({ id }));
const before = await liveHeap();
for (let index = 0; index < TENANTS; index++) Tenant(`tenant ${index}`);
figures["Bytes that a factory keeps for an unused argument"] = Math.max(0, ((await liveHeap()) - before) / TENANTS);
if (Tenant("last").name !== 'Tenant("last")') throw new Error("The factory gave a wrong result");
console.log(JSON.stringify(figures));
