// Measures one contender on one work, alone in this process, and prints the figures as JSON.
import { median } from "./median.js";

const SAMPLES = 9;
const SAMPLE_MS = 25;
const WARM_UP_MS = 200;
const INSTANCES = 50_000;

const [workName, contender, size] = process.argv.slice(2);
const { default: work } = await import(`./works/${workName}.js`);
const job = await work.contenders[contender](JSON.parse(size));

function runChecked() {
  const result = job.run();
  if (result !== job.expected) throw new Error(`${contender} gave ${result} on ${workName}, not ${job.expected}`);
}

function nanosecondsOver(duration) {
  const start = performance.now();
  let runs = 0;
  do {
    // Ten at a time, so that reading the clock is lost in the work.
    for (let repeat = 0; repeat < 10; repeat++, runs++) runChecked();
  } while (performance.now() - start < duration);
  return ((performance.now() - start) * 1e6) / runs / job.operations;
}

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const heapAtStart = work.measures?.memory && liveHeap();

const measures = {
  time() {
    nanosecondsOver(WARM_UP_MS);
    return median(Array.from({ length: SAMPLES }, () => nanosecondsOver(SAMPLE_MS)));
  },
  size() {
    const instances = Array.from({ length: INSTANCES }, () => null);
    const before = liveHeap();
    for (let index = 0; index < INSTANCES; index++) instances[index] = job.make(index);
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

console.log(JSON.stringify(Object.keys(work.measures ?? { time: "ns" }).map((name) => measures[name]())));
