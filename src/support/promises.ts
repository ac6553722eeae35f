export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/**
 * Keeps a promise's rejection from ending the process as unhandled, when no code is going to await it. Other objects
 * with a `then` method are left alone, since calling that may start a query.
 */
export function silence(promise: unknown, onRejected: (reason: unknown) => void = () => {}): void {
  if (promise instanceof Promise) void Promise.prototype.then.call(promise, undefined, onRejected);
}
