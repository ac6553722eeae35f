/** Under `--smoke`, which only shows that each cell runs and gets the right result, amounts of work are a hundredth. */
export const scaled = (amount) => (process.env.BENCH_SMOKE ? Math.ceil(amount / 100) : amount);
