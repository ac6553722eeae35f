// One application, written with concerns and with plain mixin functions: 100 classes that each take 8 of 30 parts.

const range = (count) => Array.from({ length: count }, (_, index) => index);
const PARTS = range(30);

/** The first ten parts depend on none, the next ten on one of those, and the last ten on one of each. */
const dependenciesOf = (part) => (part < 10 ? [] : part < 20 ? [part - 10] : [part - 10, (part + 3) % 10]);
const partsOf = (host) => range(8).map((index) => (host * 7 + index * (host % 2 ? 11 : 13)) % 30);
const withDependencies = (parts) => [
  ...new Set(parts.flatMap((part) => [...withDependencies(dependenciesOf(part)), part])),
];

const sumOf = (part) => [`this.id`, ...dependenciesOf(part).map((each) => `this.read${each}()`)].join(" + ");
const methodsOf = (part) => [
  `read${part}() { return this.field${part} + ${sumOf(part)}; }`,
  `write${part}(value: number) { this.field${part} = value; }`,
];
const staticOf = (part) => `describe${part}() { return "part ${part}"; }`;
const classOf = (part) =>
  `class extends Base { field${part} = 0; ${methodsOf(part).join(" ")} static ${staticOf(part)} }`;
const named = (parts) => parts.map((part) => `Part${part}`);

const startOf = (part) =>
  `Concern("Part${part}")${part < 10 ? "" : `.dependsOn(${named(dependenciesOf(part)).join(", ")})`}.requires<{ id: number }>()`;
const withConcerns = (steps) => ({
  head: 'import { Concern, mix } from "ts-concerns";',
  part: (part) => `export const Part${part} = ${startOf(part)}${steps(part)};`,
  base: (parts) => `mix(Model, ${named(parts).join(", ")})`,
});

export const STYLES = {
  "plain mixin functions": {
    head: "type Class<Instance> = new (...args: any[]) => Instance;",
    part(part) {
      const needs = [
        "{ id: number }",
        ...named(dependenciesOf(part)).map((name) => `InstanceType<ReturnType<typeof ${name}>>`),
      ];
      return `export const Part${part} = <Parent extends Class<${needs.join(" & ")}>>(Base: Parent) => ${classOf(part)};`;
    },
    // A plain function does not bring its dependencies, so the class applies each of them itself.
    base: (parts) => named(withDependencies(parts)).reduce((inner, name) => `${name}(${inner})`, "Model"),
  },
  "literal steps": withConcerns(
    (part) =>
      `.fields({ field${part}: 0 }).instanceMethods({ ${methodsOf(part).join(", ")} }).classMethods({ ${staticOf(part)} })`,
  ),
  "`.body`": withConcerns((part) => `.body((Base) => ${classOf(part)})`),
};

/** The program ends in a method of the last class, just after `this.`, and then `ending`. */
export function applicationIn({ head, part, base }, ending = "own; } }") {
  const hosts = range(100).map((host) => {
    const [first, ...rest] = partsOf(host);
    return `export class Host${host} extends ${base(partsOf(host))} {
      own = 0;
      static title() { return this.describe${first}(); }
      total(): number { this.write${first}(1); return this.read${rest.at(-1)}() + this.`;
  });
  return [head, "class Model { id = 0; }", ...PARTS.map(part), hosts.join("own; } }\n") + ending].join("\n");
}
