import { setTimeout } from "node:timers/promises";

/** Whether the object that `make` returns is collected. Needs `--expose-gc`. */
export async function isCollected(make: () => object): Promise<boolean> {
  const reference = new WeakRef(make());
  for (let attempt = 0; attempt < 10; attempt++) {
    // A WeakRef holds its target until the current job ends.
    await setTimeout(0);
    globalThis.gc!();
    if (!reference.deref()) return true;
  }
  return false;
}
