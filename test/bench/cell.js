// Measures one contender on one work, alone in this process, and prints the figures as JSON.
import { scaled } from "./scale.js";

// Whatever else the machine is doing can only add time, so the fastest sample counts.
const SAMPLING_MS = scaled(150);
const SAMPLE_MS = scaled(6);
const INSTANCES = scaled(30_000);

const [workName, contender, size] = process.argv.slice(2);
const { default: work } = await import(`./works/${workName}.js`);
const WARM_UP_MS = scaled(work.warmUpMs ?? 200);
const job = await work.contenders[contender](JSON.parse(size));

function check(result) {
  if (result !== job.expected) throw new Error(`${contender} gave ${result} on ${workName}, not ${job.expected}`);
}

const runChecked = () => check(job.run());
// Short work runs ten at a time, so that reading the clock is lost in it.
let burst = 1;

function nanosecondsOver(duration) {
  const start = performance.now();
  let runs = 0;
  do {
    for (let repeat = 0; repeat < burst; repeat++, runs++) runChecked();
  } while (performance.now() - start < duration);
  return ((performance.now() - start) * 1e6) / runs / job.operations;
}

// Apart, since V8 optimizes code less well once it is inlined into an async function.
async function nanosecondsOverAsync(duration) {
  const start = performance.now();
  let runs = 0;
  for (; performance.now() - start < duration; runs++) check(await job.run());
  return ((performance.now() - start) * 1e6) / runs / job.operations;
}

const timeOver = job.run.constructor.name === "AsyncFunction" ? nanosecondsOverAsync : nanosecondsOver;

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const heapAtStart = work.measures?.memory && liveHeap();

const measures = {
  async time() {
    if ((await timeOver(WARM_UP_MS)) * job.operations < 500_000) burst = 10;
    const samples = [];
    const end = performance.now() + SAMPLING_MS;
    while (performance.now() < end || samples.length < 2) samples.push(await timeOver(SAMPLE_MS));
    return Math.min(...samples);
  },
  async size() {
    const instances = Array.from({ length: INSTANCES }, () => null);
    // So that the code which the first instances compile is not counted.
    await timeOver(SAMPLE_MS);
    const before = liveHeap();
    for (let index = 0; index < INSTANCES; index++) {
      instances[index] = job.make(index);
      if (job.use) await job.use(instances[index]);
    }
    return Math.round((liveHeap() - before) / instances.length);
  },
  // Few enough runs that no collection can start and hide what they allocate.
  allocation() {
    const before = liveHeap();
    for (let repeat = 0; repeat < 20; repeat++) runChecked();
    return Math.round((process.memoryUsage().heapUsed - before) / 20 / job.operations);
  },
  once() {
    const start = performance.now();
    runChecked();
    return performance.now() - start;
  },
  memory: () => (liveHeap() - heapAtStart) / 2 ** 20,
};

const figures = [];
for (const name of job.measures ?? Object.keys(work.measures ?? { time: "ns" })) figures.push(await measures[name]());
console.log(JSON.stringify(figures));
