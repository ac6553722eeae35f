import { include, mix, prepend } from "ts-concerns";
import { Attributes, Dirty, Validations } from "ts-concerns/model";
import { z } from "zod";

const PARTS = [
  Attributes({
    title: { default: "", normalize: (title) => title.trim(), history: true },
    tags: { default: (): string[] => [] },
    token: { default: () => ({ id: 7 }), lazy: true },
  }),
  Validations,
  Dirty,
] as const;

function mixed() {
  return class Form extends mix(...PARTS) {};
}
export type FormClass = ReturnType<typeof mixed>;

function withRule(klass: FormClass) {
  klass.validates("title", z.string().min(1, "is empty"));
  return klass;
}

/** One model, made in each way, for trying with other people's libraries. */
export const FORMS: [string, FormClass][] = [
  ["mix", withRule(mixed())],
  ["include", withRule(include(class Form extends class {} {}, ...PARTS))],
  ["prepend", withRule(prepend(class Form {}, ...PARTS))],
];
