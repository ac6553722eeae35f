import "@angular/compiler";
import * as angular from "@angular/core";
import { Controller, Get, Inject, Injectable, Module, Param, SetMetadata, UseGuards } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { asClass, asValue, createContainer } from "awilix";
import { type Body, type Case, HIDDEN } from "./forms.js";

const [Allow, Deny] = [true, false].map((verdict) => ({ canActivate: () => verdict }));

const decorated =
  (...decorators: ClassDecorator[]): Body =>
  (Parent) => {
    class Decorated extends Parent {}
    for (const decorator of decorators) decorator(Decorated);
    return Decorated;
  };

async function statusOf(Parent: any) {
  @Controller()
  class Admin extends Parent {
    @Get() index() {}
  }
  @Module({ controllers: [Admin] })
  class Application {}
  const app = await NestFactory.create(Application, { logger: false });
  try {
    await app.listen(0, "127.0.0.1");
    return (await fetch(await app.getUrl())).status;
  } finally {
    await app.close();
  }
}

async function injected(Parent: any, ...providers: any[]) {
  class Service extends Parent {}
  @Module({ providers: [Service, ...providers, ...["a", "b", "c"].map((name) => ({ provide: name, useValue: name }))] })
  class Application {}
  const app = await NestFactory.createApplicationContext(Application, { logger: false, abortOnError: false });
  return Object.fromEntries(Object.entries(app.get(Service)));
}

const injecting =
  (name: string): Body =>
  (Parent) => {
    class Injecting extends Parent {}
    Inject(name)(Injecting.prototype, name);
    return Injecting;
  };

const withFields: Body = (Parent) =>
  class extends Parent {
    busy = false;
  };
const withMethods: Body = (Parent) =>
  class extends Parent {
    isBusy() {}
  };

function inAngular(join: (Base: any) => any) {
  const URL = new angular.InjectionToken("url");
  @angular.Injectable()
  class Api {
    constructor(@angular.Inject(URL) readonly url: string) {}
  }
  @angular.Injectable()
  class Users extends join(Api) {}
  return angular.Injector.create({ providers: [Users, { provide: URL, useValue: "/api" }] }).get<any>(Users).url;
}

function inAwilix(join: (Base: any) => any) {
  class Api {
    url: string;
    constructor(url: string) {
      this.url = url;
    }
  }
  const container = createContainer({ injectionMode: "CLASSIC" });
  return container.register({ url: asValue("/api"), api: asClass(join(Api)) }).resolve<any>("api").url;
}

export const INJECTORS: Record<string, Case> = {
  "NestJS: a guard on top of the base's": {
    observe: (join) => statusOf(join(decorated(UseGuards(Deny))(Object), decorated(UseGuards(Allow)))),
    expected: 403,
    refused: { "fromClass of unrelated classes": "HIDDEN_METADATA" },
  },
  "NestJS: a guard on top of another body's": {
    observe: (join) => statusOf(join(class {}, decorated(UseGuards(Deny)), decorated(), decorated(UseGuards(Allow)))),
    expected: 403,
    refused: HIDDEN,
  },
  "NestJS: two bodies have the same guard": {
    observe: (join) => statusOf(join(class {}, decorated(UseGuards(Deny)), decorated(UseGuards(Deny)))),
    expected: 403,
  },
  "NestJS: two bodies set their roles, beside decorators that look beneath": {
    observe(join) {
      const showing: Body = (Parent) => {
        @UseGuards(Allow)
        @SetMetadata("roles", ["guest"])
        class Showing extends Parent {
          @Get(":id") show(@Param("id") _id: string) {}
        }
        return Showing;
      };
      return Reflect.getMetadata("roles", join(class {}, decorated(SetMetadata("roles", ["admin"])), showing));
    },
    expected: ["guest"],
  },
  "NestJS: an injected property beside the base's": {
    observe: (join) => injected(join(injecting("a")(Object), injecting("b"))),
    expected: { a: "a", b: "b" },
    refused: { "fromClass of unrelated classes": "HIDDEN_METADATA" },
  },
  "NestJS: injected properties in two bodies": {
    observe: (join) => injected(join(class {}, injecting("b"), injecting("c"))),
    expected: { b: "b", c: "c" },
    refused: HIDDEN,
  },
  "NestJS: the base's constructor parameters, beneath an injectable class": {
    async observe(join) {
      class Clock {}
      @Injectable()
      @Reflect.metadata("design:paramtypes", [Clock])
      class Timed {
        constructor(readonly clock: Clock) {}
      }
      // The compiler records an empty list for a constructor with no parameters, which a subclass of Timed cannot have.
      const injectable: Body = (Parent) =>
        decorated(Injectable(), ...(Parent === Object ? [Reflect.metadata("design:paramtypes", [])] : []))(Parent);
      return (await injected(join(Timed, injectable), Clock)).clock instanceof Clock;
    },
    expected: true,
  },
  "a decorator that appends words with reflect-metadata": {
    observe(join) {
      const tagged = (tag: string) =>
        decorated((klass) =>
          Reflect.defineMetadata("tags", [...(Reflect.getMetadata("tags", klass) ?? []), tag], klass),
        );
      return Reflect.getMetadata("tags", join(tagged("base")(Object), tagged("a"), tagged("b")));
    },
    expected: ["base", "a", "b"],
    refused: { "sibling parts": "HIDDEN_METADATA" },
    differs: { "fromClass of unrelated classes": { listed: "replaced", gives: ["b"] } },
  },
  "Angular: the base's injected parameters, beneath fields": {
    observe: (join) => inAngular((Api) => join(Api, withFields)),
    expected: "/api",
  },
  "Angular: the same beneath methods": {
    observe: (join) => inAngular((Api) => join(Api, withMethods)),
    expected: "/api",
  },
  "Awilix: the base's parameters, by name, beneath methods": {
    observe: (join) => inAwilix((Api) => join(Api, withMethods)),
    expected: "/api",
  },
  "Awilix: the base's parameters, by name": {
    observe: (join) => inAwilix((Api) => join(Api, withFields)),
    expected: "/api",
    differs: {
      "fromClass of unrelated classes": { listed: "source", gives: undefined },
      "fromClass of the base's subclass": { listed: "source", gives: undefined },
      "alone after fromClass": { listed: "source", throws: "Could not resolve 'args'" },
    },
  },
};
