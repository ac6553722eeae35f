// Prints the milliseconds that a cold process takes to import some entry points.

// Node loads parts of itself at the first import of a package, and of a CommonJS file. Neither is the contender's doing.
await import("kareem");

const start = performance.now();
const loaded = await Promise.all(process.argv.slice(2).map((entry) => import(entry)));
console.log(performance.now() - start);
if (loaded.some((entry) => Object.keys(entry).length === 0)) throw new Error("An entry point exports nothing");
