import { initialValue, SETUP, type Values } from "../concern/definition.js";
import { generate } from "../support/code-generation.js";
import { type Class, fieldDescriptor } from "../support/objects.js";

/** Runs before `super()` with `new.target`. What it returns, if anything, runs on the new instance. */
export type Prelude = (klass: Class) => ((instance: object) => void) | undefined;

/**
 * A subclass whose constructor sets the fields. Constructors made from one function literal share
 * their inline caches and go megamorphic across classes, so each class gets source of its own.
 */
export function constructorClass(Parent: Class, values: Values, prelude?: Prelude): Class {
  const fields = values.filter(([key]) => key !== SETUP);
  const setups = values.filter(([key]) => key === SETUP).map(([, setup]) => setup);

  return (
    generate<Class>((refer, quote) => {
      const declarations = fields.map(([key, value]) => {
        const name = typeof key === "string" ? quote(key) : `[${quote(key)}]`;
        return `${name}=${refer(value)}${typeof value === "function" ? "(this)" : ""};`;
      });
      const before = prelude ? `const finish=${refer(prelude)}(new.target);` : "";
      const after = setups.map((setup) => `${refer(setup)}(this);`).join("") + (prelude ? "finish?.(this)" : "");
      const constructor = after && `constructor(...args){${before}super(...args);${after}}`;
      return `class extends ${refer(Parent)}{${declarations.join("")}${constructor}}`;
    }) ??
    class extends Parent {
      constructor(...args: unknown[]) {
        const finish = prelude?.(new.target);
        super(...args);
        for (const [key, value] of fields) Object.defineProperty(this, key, fieldDescriptor(initialValue(value, this)));
        for (const setup of setups) initialValue(setup, this);
        finish?.(this);
      }
    }
  );
}
