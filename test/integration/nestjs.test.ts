import "reflect-metadata";
import { Controller, Get, Module, Param } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Concern, exclude, mix, prepend } from "ts-concerns";
import { expect, onTestFinished, test } from "vitest";

async function serve(...controllers: (new () => object)[]) {
  @Module({ controllers })
  class Application {}
  const app = await NestFactory.create(Application, { logger: false });
  onTestFinished(() => app.close());
  await app.listen(0, "127.0.0.1");
  const url = await app.getUrl();
  return (...paths: string[]) =>
    Promise.all(
      paths.map((path) =>
        fetch(url + path).then(async (response) => (response.ok ? response.text() : response.status)),
      ),
    );
}

const Showing = Concern.factory((resource: string) =>
  Concern("Showing").mixin((Base) => {
    class Shows extends Base {
      @Get(`${resource}/:id`)
      show(@Param("id") id: string) {
        return `${resource} ${id}`;
      }
    }
    return Shows;
  }),
);

const methods = () => ({ list: () => "list" });
function routeByHost(host: { prototype: object; path: string }) {
  const holder = Object.getPrototypeOf(host.prototype);
  Get(host.path)(holder, "list", Object.getOwnPropertyDescriptor(holder, "list")!);
}
class Cats {
  static path = "cats";
}
class Dogs {
  static path = "dogs";
}

test("a controller concern serves two resources", async () => {
  @Controller()
  class Posts extends mix(Showing("posts")) {}
  @Controller()
  class Users extends mix(Showing("users")) {}
  expect(await (await serve(Posts, Users))("/posts/1", "/users/2", "/tags/3")).toEqual(["posts 1", "users 2", 404]);
});

test("a hook can route methods that each host has for itself", async () => {
  const Listing = Concern("Listing").requires<{}, { path: string }>().instanceMethods(methods).included(routeByHost);
  @Controller()
  class One extends mix(Cats, Listing) {}
  @Controller()
  class Other extends mix(Dogs, Listing) {}
  expect(await (await serve(One, Other))("/cats", "/dogs")).toEqual(["list", "list"]);
});

test("routing a method that hosts share is an error, and the first keeps its route", async () => {
  const Listing = Concern("Listing").requires<{}, { path: string }>().instanceMethods(methods()).included(routeByHost);
  @Controller()
  class One extends mix(Cats, Listing) {}
  expect(() => mix(Dogs, Listing)).toThrow(expect.objectContaining({ code: "SHARED_METADATA", member: "list" }));
  expect(() => mix(Cats, Listing)).not.toThrow();
  expect(await (await serve(One))("/cats", "/dogs")).toEqual(["list", 404]);
});

test("prepend keeps the route of the method that it wraps, and exclude brings the method back", async () => {
  const Loud = Concern("Loud")
    .requires<{ show(id: string): string }>()
    .overrides((parent) => ({
      show(id) {
        return parent.show.call(this, id).toUpperCase();
      },
    }));
  const Closed = Concern("Closed").instanceMethods({ show: (_id: string) => "closed" });
  const controllers = ["a", "b", "c", "d"].map((resource) => {
    @Controller()
    class Resource {
      @Get(`${resource}/:id`)
      show(@Param("id") id: string) {
        return resource + id;
      }
    }
    return prepend(prepend(Resource, Loud), Closed);
  });
  for (const controller of controllers.slice(2)) exclude(controller, Closed);
  exclude(controllers[3], Loud);
  expect(await (await serve(...controllers))("/a/1", "/b/2", "/c/3", "/d/4")).toEqual(["closed", "closed", "C3", "d4"]);
});
