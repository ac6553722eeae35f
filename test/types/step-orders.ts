import { mkdirSync, writeFileSync } from "node:fs";

// Each uses the host, where the step can see it.
const STEPS = [
  '.dependsOn(Concern("Other").fields({ other: 1 }))',
  '.requires<Pick<Model, "id">>()',
  ".fields({ open: false, next: (): Ticket | null => null })",
  ".privateMethods({ get isMine() { return this.owner !== ''; }, announce() { console.log(this.owner); } })",
  ".instanceMethods({ get title() { return this.owner; }, close() { return this.slug(); } })",
  ".instanceMethods(() => ({ reopen() { return this.slug(); } }))",
  '.requires<Pick<Model, "save">>().overrides((parent) => ({ save() { return this.owner !== "" && parent.save.call(this); } }))',
  ".classMethods({ make() { return new this(); }, get ownerLength() { return this.prototype.owner.length; } })",
  ".classAttributes({ limit: 1 }).classFields({ hits: 0 })",
  ".included((host) => console.log(host.prototype.owner))",
];

/** Writes a program for each step, and each two in either order, that can follow `partOf`. */
export function writeStepOrders(folder: string) {
  mkdirSync(folder, { recursive: true });
  const orders = [
    ...STEPS,
    ...STEPS.flatMap((first) => STEPS.filter((second) => second !== first).map((second) => first + second)),
  ];
  for (const [index, steps] of orders.entries()) {
    const program = `import { Concern, mix } from "ts-concerns";
      class Model { id = 0; save() { return true; } }
      const Sibling = Concern("Sibling").partOf<Ticket>().instanceMethods({ slug() { return this.owner; } });
      const Part = Concern("Part").partOf<Ticket>()${steps};
      class Ticket extends mix(Model, Sibling, Part) { owner = ""; }
      export const slug: string = new Ticket().slug();`;
    writeFileSync(`${folder}/sibling-first-${index}.ts`, program);
    const [head, model, sibling, part, ...rest] = program.split("\n");
    writeFileSync(`${folder}/part-first-${index}.ts`, [head, model, part, sibling, ...rest].join("\n"));
  }
}
