import { BootMixin } from "@loopback/boot";
import { Application } from "@loopback/core";
import { juggler, RepositoryMixin } from "@loopback/repository";
import { ServiceMixin } from "@loopback/service-proxy";
import { Concern, mix } from "ts-concerns";
import { expect, test } from "vitest";

// types.test.ts checks that this compiles against LoopBack's own declarations, which repeat every member of the base.

const OnApplication = (name: string) => Concern(name).requires<Application>();

test("LoopBack's mixin functions are adopted unchanged, over a subclass of the base that they ask for", () => {
  class Server extends Application {
    port = 80;
  }
  class Shop extends mix(
    Server,
    OnApplication("Repositories").mixin(RepositoryMixin),
    OnApplication("Services").mixin(ServiceMixin),
    OnApplication("Booting").mixin(BootMixin),
  ) {}
  const shop = new Shop();
  const { key } = shop.dataSource(new juggler.DataSource({ name: "memory", connector: "memory" }));
  expect([key, shop.port, typeof shop.boot, typeof shop.serviceProvider]).toEqual([
    "datasources.memory",
    80,
    "function",
    "function",
  ]);
});
