import "reflect-metadata";
import { SetMetadata, UseGuards } from "@nestjs/common";
import { Concern, include } from "ts-concerns";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

type Decorator = (prototype: object, key: string, descriptor: PropertyDescriptor) => unknown;

/** Gives a function that makes a host, whose hook calls a decorator on the concern's method. */
function hostsOf(methods: any) {
  let decorator: Decorator;
  const Shown = Concern("Shown")
    .instanceMethods(methods)
    .included(({ prototype }: any) => void decorator(prototype, "show", { value: prototype.show }));
  return (given: Decorator) => ((decorator = given), (include(class {}, Shown) as any).prototype.show as object);
}

const pushing =
  (role: string): Decorator =>
  (_, __, { value }) => {
    const roles = Reflect.getMetadata("roles", value) ?? [];
    roles.push(role);
    Reflect.defineMetadata("roles", roles, value);
  };

test.each<[string, (role: string) => Decorator, unknown]>([
  ["an array", (role) => SetMetadata("roles", [role]), ["admin"]],
  ["an object", (role) => SetMetadata("roles", { any: [role] }), { any: ["admin"] }],
  ["a set", (role) => SetMetadata("roles", new Set([role])), new Set(["admin"])],
  ["an array that is pushed to", pushing, ["admin"]],
])("a second host cannot change %s on a shared method, and the remedy works", (_, roles, kept) => {
  const shared = hostsOf({ show() {} });
  const first = shared(roles("admin"));
  expectError(() => shared(roles("guest")), "SHARED_METADATA", '"show"');
  expect(Reflect.getMetadata("roles", first)).toEqual(kept);
  shared(roles("admin"));

  const own = hostsOf(() => ({ show() {} }));
  expect(["admin", "guest"].map((role) => Reflect.getMetadata("roles", own(roles(role))))[0]).toEqual(kept);
});

test("hosts may all append the same guard, but not different ones", () => {
  const [One, Other] = [1, 2].map(() => ({ canActivate: () => true }));
  const shared = hostsOf({ show() {} });
  expect(shared(UseGuards(One))).toBe(shared(UseGuards(One)));
  expectError(() => shared(UseGuards(Other)), "SHARED_METADATA");
});
