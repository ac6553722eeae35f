// Measures one contender on one work, alone in this process, and prints the figures as JSON.
import { median } from "./median.js";

const SAMPLES = 9;
const SAMPLE_MS = 25;
const WARM_UP_MS = 200;
const INSTANCES = 50_000;

const [workName, contender, size] = process.argv.slice(2);
const { default: work } = await import(`./works/${workName}.js`);
const job = await work.contenders[contender](JSON.parse(size));

function check(result) {
  if (result !== job.expected) throw new Error(`${contender} gave ${result} on ${workName}, not ${job.expected}`);
}

const runChecked = () => check(job.run());
const isAsync = job.run.constructor.name === "AsyncFunction";

async function nanosecondsOver(duration) {
  const start = performance.now();
  let runs = 0;
  // In growing bursts, so that reading the clock is lost in fast work and slow work still ends on time.
  for (let burst = 1; performance.now() - start < duration; burst = Math.min(burst * 2, 16)) {
    for (let repeat = 0; repeat < burst; repeat++, runs++) check(isAsync ? await job.run() : job.run());
  }
  return ((performance.now() - start) * 1e6) / runs / job.operations;
}

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const heapAtStart = work.measures?.memory && liveHeap();

const measures = {
  async time() {
    await nanosecondsOver(WARM_UP_MS);
    const samples = [];
    while (samples.length < SAMPLES) samples.push(await nanosecondsOver(SAMPLE_MS));
    return median(samples);
  },
  async size() {
    const instances = Array.from({ length: INSTANCES }, () => null);
    // So that the code which the first instances compile is not counted.
    await nanosecondsOver(SAMPLE_MS);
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
