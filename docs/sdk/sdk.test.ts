import { mix } from "ts-concerns";
import { conflicts } from "ts-concerns/inspect";
import { expect, test, vi } from "vitest";
import { Authenticated, Cached, Client, Retrying } from "./index.js";

test("it retries as often as it was told", async () => {
  const transport = vi.fn(async () => ({ status: 503, body: "" }));
  await new (mix(Client, Retrying))({ transport, retries: 1 }).get("/");
  expect(transport).toHaveBeenCalledTimes(2);
});

test("no two concerns introduce one member", () => {
  expect(conflicts(mix(Client, Authenticated, Retrying, Cached()), { ignoreOverrides: true })).toEqual([]);
});
