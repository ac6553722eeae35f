import { Concern, mix, Part } from "ts-concerns";
import { fromClass } from "ts-concerns/classes";

/** A class body, as a function of the class that it extends. */
export type Body = (Parent: any) => any;
export type Join = (Base: any, ...bodies: Body[]) => any;

export const byExtends: Join = (Base, ...bodies) => bodies.reduce((Parent, body) => body(Parent), Base);

const partOn = (...args: any[]) => (Part as any)(...args).of();
const mixAll: (...args: any[]) => any = mix;

export const FORMS = {
  ".mixin": (Base, ...bodies) => mixAll(Base, ...bodies.map((body, index) => Concern(`Layer${index}`).mixin(body))),
  ".body": (Base, ...bodies) => mixAll(Base, ...bodies.map((body, index) => Concern(`Layer${index}`).body(body))),
  // Fields on both sides put a constructor of ours beneath and above each body.
  "among fields": (Base, ...bodies) => {
    const fields = (name: string) => Concern(name).fields({ [Symbol(name)]: 0 });
    return mixAll(
      Base,
      ...bodies.flatMap((body, index) => [fields("Before"), Concern(`Layer${index}`).mixin(body)]),
      fields("After"),
    );
  },
  "parts that name each other": (Base, ...bodies) =>
    mixAll(Base, ...bodies.reduce((parts: any[], body) => [...parts, body(partOn(Base, ...parts))], [])),
  "sibling parts": (Base, ...bodies) => mixAll(Base, ...bodies.map((body) => body(partOn(Base)))),
  "fromClass of unrelated classes": (Base, ...bodies) => mixAll(Base, ...bodies.map((body) => fromClass(body(Object)))),
  "fromClass of the base's subclass": (Base, ...bodies) => mixAll(Base, fromClass(byExtends(Base, ...bodies))),
  "alone after fromClass": (Base, ...bodies) => {
    const Whole = byExtends(Base, ...bodies);
    mixAll(Base, fromClass(Whole));
    return Whole;
  },
} satisfies Record<string, Join>;

export type Form = keyof typeof FORMS;

/** The differences from `extends` that cannot be detected, each by the words that the manual lists it under. */
export const UNDETECTABLE = {
  registry: "A library that looks the host's parents up in a registry",
  replaced: "A list that a decorator builds up",
  parent: "`Object.getPrototypeOf` of the class",
  source: "Awilix's CLASSIC mode",
};

export interface Case {
  /** Builds classes with `join`, and returns what it sees of them. */
  observe(this: void, join: Join): unknown;
  /** What it must see under `extends`, so that no case can agree with itself by seeing nothing. */
  expected: unknown;
  /** The forms that are refused, with the error's code. */
  refused?: Partial<Record<Form, string>>;
  /** The forms that differ, with the manual's entry and what each does in place of `expected`. */
  differs?: Partial<Record<Form, { listed: keyof typeof UNDETECTABLE } & ({ gives: unknown } | { throws: string })>>;
}

export const inFromClass = <Value>(value: Value) => ({
  "fromClass of unrelated classes": value,
  "fromClass of the base's subclass": value,
});
export const inParts = <Value>(value: Value) => ({ "parts that name each other": value, "sibling parts": value });
/** Classes that were decorated without seeing each other. */
export const HIDDEN = { "sibling parts": "HIDDEN_METADATA", "fromClass of unrelated classes": "HIDDEN_METADATA" };
