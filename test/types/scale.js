const range = (count) => Array.from({ length: count }, (_, index) => index);
const IMPORT = 'import { Concern, mix } from "ts-concerns";';

/** A program with `count` concerns in one `mix`. The last line fails if the types have decayed to `any`. */
export function wideProgram(count) {
  const concern = (index) => `export const Wide${index} = Concern("Wide${index}")
    .fields({ field${index}: 0 })
    .instanceMethods({ method${index}() { return this.field${index}; } })
    .classMethods({ static${index}() { return ${index}; } });`;
  return `${IMPORT}
    ${range(count).map(concern).join("\n")}
    export class Host extends mix(class Base {}, ${range(count)
      .map((index) => `Wide${index}`)
      .join(", ")}) {}
    export const sum: number = new Host().method0() + new Host().method${count - 1}() + Host.static0();
    // @ts-expect-error
    new Host().madeUp;`;
}

/** A program with a chain of `count` dependencies, each of which uses the one before and the first. */
export function deepProgram(count) {
  const concern = (index) => `export const Deep${index} = Concern("Deep${index}")
    .dependsOn(${index > 0 ? `Deep${index - 1}` : ""})
    .fields({ field${index}: 0 })
    .classAttributes({ attribute${index}: [0] })
    .instanceMethods({ method${index}() { return this.field0 + ${index > 0 ? `this.method${index - 1}()` : 0}; } });`;
  return `${IMPORT}
    ${range(count).map(concern).join("\n")}
    export class Host extends mix(Deep${count - 1}) {}
    export const sum: number = new Host().method${count - 1}() + Host.attribute0.length;
    // @ts-expect-error
    new Host().madeUp;`;
}
