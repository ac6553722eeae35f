import { ancestors, Concern } from "ts-concerns";

/** A concern whose `trace` methods, on both sides, list every link of the real lookup chain. */
export function traced(name: string, ...dependencies): any {
  const methods = (parent) => ({
    trace() {
      return [name, ...(parent.trace?.call(this) ?? [])];
    },
  });
  return Concern(name)
    .dependsOn(...dependencies)
    .instanceMethods(methods)
    .classMethods(methods);
}

/** A class that does the same with native `super`. */
export function tracedClass(name: string, Parent?): any {
  const klass = Parent
    ? class extends Parent {
        trace() {
          return [name, ...(super.trace?.() ?? [])];
        }
        static trace() {
          return [name, ...(super.trace?.() ?? [])];
        }
      }
    : class {
        trace() {
          return [name, ...(super.trace?.() ?? [])];
        }
        static trace() {
          return [name, ...(super.trace?.() ?? [])];
        }
      };
  return Object.defineProperty(klass, "name", { value: name });
}

export function namesOf(target: object) {
  return ancestors(target).map(({ name }) => name);
}
