import "reflect-metadata";
import { createRequire } from "node:module";
import { Get, SetMetadata, UseGuards } from "@nestjs/common";
import { MetadataScanner } from "@nestjs/core";
import { transformSync as swc } from "@swc/core";
import { IsEmail, MinLength, validateSync } from "class-validator";
import { transformSync as esbuild } from "esbuild";
import { Concern, include, mix } from "ts-concerns";
import { fromClass } from "ts-concerns/classes";
import { conflicts } from "ts-concerns/inspect";
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from "typeorm";
import { describe, expect, test } from "vitest";
import { CASES, REFUSED } from "../classes/cases.js";
import { runCase } from "../classes/run-case.js";
import { COMPILERS } from "../support/compilers.js";
import { expectError } from "../support/errors.js";

const require = createRequire(import.meta.url);
const [babel, typescript] = [require("@babel/core"), require(COMPILERS.at(-1)!)];
// The last versions before the syntax of the next edition.
const BROWSERS = { es2015: { chrome: "51" }, es2022: { chrome: "94" } };

type Build = (source: string) => string;
const BUILDS = (["es2022", "es2015"] as const).flatMap((target): [string, Build][] => [
  ...[true, false].map((useDefineForClassFields): [string, Build] => [
    `TypeScript, ${target}, useDefineForClassFields ${useDefineForClassFields}`,
    (source) => typescript.transpile(source, { target, useDefineForClassFields }),
  ]),
  [`esbuild, ${target}`, (source) => esbuild(source, { target, keepNames: true }).code],
  [`SWC, ${target}`, (source) => swc(source, { isModule: false, jsc: { target } }).code],
  [
    `SWC with its minifier, ${target}`,
    (source) =>
      swc(source, { isModule: false, minify: true, jsc: { target, minify: { compress: true, mangle: true } } }).code,
  ],
  [
    `Babel, ${target}`,
    (source) =>
      babel.transformSync(source, {
        sourceType: "script",
        presets: [[require("@babel/preset-env"), { targets: BROWSERS[target] }]],
      }).code,
  ],
]);
const minified =
  (build: Build): Build =>
  (source) =>
    esbuild(build(source), { minify: true }).code;

describe.each([...BUILDS, ...BUILDS.map(([name, build]): [string, Build] => [`${name}, minified`, minified(build)])])(
  "%s",
  (_, build) => {
    test.each(CASES)("$title", async ({ source, expected, isFragile }) => {
      const result = await runCase(source, build);
      expect(isFragile && result === REFUSED ? expected : result).toEqual(expected);
    });
  },
);

test("a class that Babel has compiled to ES5 is refused", async () => {
  const es5: Build = (source) =>
    babel.transformSync(source, { sourceType: "script", presets: [require("@babel/preset-env")] }).code;
  expect(await runCase("return fromClass(class { jump() {} });", es5)).toBe(REFUSED);
});

class Contactable {
  @Reflect.metadata("column", "text") declare nick: string;
  @IsEmail() email = "";
  @Reflect.metadata("route", "/call") call() {}
}
Reflect.defineMetadata("table", "contacts", Contactable);

test("class-validator's decorators carry over", () => {
  class User extends mix(class {}, fromClass(Contactable)) {
    @MinLength(1) name = "";
  }
  expect(validateSync(new User()).map(({ property }) => property)).toEqual(["name", "email"]);
});

test("so do reflect-metadata's, for a field that the source does not name too, and the host's own win", () => {
  class User extends mix(class {}, fromClass(Contactable)) {}
  const read = () => [
    Reflect.getMetadata("table", User),
    Reflect.getMetadata("route", new User(), "call"),
    Reflect.getMetadata("column", User.prototype, "nick"),
  ];
  expect(read()).toEqual(["contacts", "/call", "text"]);
  Reflect.defineMetadata("table", "users", User);
  expect([
    read()[0],
    Reflect.getMetadata("table", Contactable),
    Reflect.getMetadataKeys(User.prototype, "none"),
  ]).toEqual(["users", "contacts", []]);
});

test("NestJS finds an inherited route on the host, and still on the class alone", () => {
  class Listing {
    @Get("list") list() {}
  }
  class Posts extends Listing {}
  const prototypes = [mix(fromClass(Posts)).prototype, Posts.prototype];
  for (const prototype of prototypes) expect(new MetadataScanner().getAllMethodNames(prototype)).toEqual(["list"]);
  expect(prototypes.map((prototype) => Reflect.getMetadata("path", Reflect.get(prototype, "list")))).toEqual([
    "list",
    "list",
  ]);
});

test("super reaches the next concern through an inherited route", () => {
  class Listing {
    @Get("list") list() {
      return "list";
    }
  }
  class Posts extends Listing {
    all() {
      return super.list();
    }
  }
  const Loud = Concern("Loud").instanceMethods({ list: () => "LIST" });
  const Host = mix(fromClass(Listing), Loud, fromClass(Posts));
  expect([new Host().all(), new Posts().all(), new Posts().list()]).toEqual(["LIST", "list", "list"]);
  expect(new MetadataScanner().getAllMethodNames(Posts.prototype)).toEqual(["all", "list"]);
});

test("TypeORM looks for real ancestors, and does not find the class", async () => {
  class Stamped {
    @Column("text") stamp = "";
  }
  @Entity()
  class Letter extends mix(fromClass(Stamped)) {
    @PrimaryGeneratedColumn() id!: number;
  }
  const database = await new DataSource({
    type: "better-sqlite3",
    database: ":memory:",
    entities: [Letter],
  }).initialize();
  expect(database.getMetadata(Letter).columns.map(({ propertyName }) => propertyName)).toEqual(["id"]);
  await database.destroy();
});

test("a list of guards that would be hidden is refused, and the remedy works", () => {
  const [Allow, Deny] = [true, false].map((verdict) => ({ canActivate: () => verdict }));
  @UseGuards(Deny)
  class Secured {}
  @UseGuards(Allow)
  class Throttled {}
  expectError(() => mix(Secured, fromClass(Throttled)), "HIDDEN_METADATA", "Throttled", "of Secured");
  @UseGuards(Deny)
  class Both extends Throttled {}
  expect(Reflect.getMetadata("__guards__", mix(Secured, fromClass(Both)))).toEqual([Allow, Deny]);
});

test("conflicts lists any other entry that a class hides", () => {
  const withRoles = (...roles: string[]) => {
    @SetMetadata("roles", roles)
    class Roles {}
    return Roles;
  };
  const [Admins, Guests] = [fromClass(withRoles("admin")), fromClass(withRoles("guest"))];
  expect(
    [mix(Admins, Guests), mix(withRoles("admin"), Guests), mix(withRoles("guest"), Guests)].map(conflicts),
  ).toEqual([
    [{ member: "roles", side: "class", concerns: [Guests, Admins] }],
    [{ member: "roles", side: "class", concerns: [Guests] }],
    [],
  ]);
});

test("an injector finds the parameters that the host's constructor takes", () => {
  const taking = (Parent: any, ...types: unknown[]) => {
    @Reflect.metadata("design:paramtypes", types)
    class Taking extends Parent {}
    return Taking;
  };
  const Fixed = taking(taking(Object, String, Number));
  const hosts = [
    mix(fromClass(Fixed)),
    mix(taking(Object, Date), fromClass(Fixed)),
    mix(taking(Object), fromClass(taking(Object, Date))),
  ];
  expect(hosts.map((Host) => Reflect.getMetadata("design:paramtypes", Host))).toEqual([[], [Date], [Date]]);
});

test("metadata can be defined and deleted on the link of an included class, which keeps its own", () => {
  class Tagged {}
  Reflect.defineMetadata("tags", ["a"], Tagged);
  const Host = include(class extends Object {}, fromClass(Tagged));
  const link = Object.getPrototypeOf(Host);
  Reflect.defineMetadata("route", "/", link);
  expect([Reflect.getMetadata("route", Host), Reflect.getMetadata("tags", Host)]).toEqual(["/", ["a"]]);
  expect([Reflect.deleteMetadata("tags", link), Reflect.deleteMetadata("tags", link)]).toEqual([true, false]);
  expect([Reflect.getMetadataKeys(Host), Reflect.getMetadataKeys(Tagged)]).toEqual([["route"], ["tags"]]);
});
