export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/**
 * For a promise whose caller is told of the fault some other way: its rejection must not end the
 * process as well. Other thenables are left alone, since `then` starts a lazy query.
 */
export function silence(promise: unknown, onRejected: (reason: unknown) => void = () => {}): void {
  if (promise instanceof Promise) void Promise.prototype.then.call(promise, undefined, onRejected);
}
