import { Concern, mix } from "ts-concerns";
import { Attributes, Callbacks, Dirty, Fields, Validations } from "ts-concerns/model";

declare function schema<Input, Output>(): {
  "~standard": { types?: { input: Input; output: Output } | undefined; validate(value: unknown): { value: Output } };
};

export const Credentials = Concern("Credentials").dependsOn(
  Attributes({
    age: { default: 0, schema: schema<string, number>(), normalize: (age) => Math.round(age) },
    joinedOn: { schema: schema<string, Date>() },
    password: { default: "", hidden: true },
    nick: { default: "", hidden: false },
  }),
  Dirty,
);

export class Member extends mix(Credentials, Validations, Callbacks("save"), Attributes({ age: { default: 18 } })) {
  isNew = true;
  get isAdult() {
    return this.age >= 18;
  }
  notify() {}
}

// An attribute's type may still be generic.
export const Stateful = Concern.factory(<State extends string>(initial: State) =>
  Concern("Stateful")
    .dependsOn(Attributes({ state: { default: (): State => initial }, turns: { default: 0 }, note: {} }))
    .instanceMethods({
      position() {
        return `${this.state} ${this.turns}`;
      },
    }),
);

// The class's own toJSON may return less.
export class Login extends mix(Attributes({ name: { default: "" }, password: { default: "" } })) {
  override toJSON() {
    return { name: this.name };
  }
}

export const Priced = Concern("Priced").dependsOn(
  Fields({
    cents: { default: 0, schema: schema<string, number>() },
    labels: { default: (): string[] => [] },
    supplier: { default: "", hidden: true },
  }),
  Dirty,
);
