// The lookup order as plain lists, written from the manual and sharing no code with the library.

export type Verb = "include" | "prepend" | "extend";

export interface ConcernSpec {
  dependencies: number[];
  /** What its hooks do: apply this concern to their target, then perhaps throw. */
  applies: number | null;
  throws: boolean;
  throwsOnExclude: boolean;
}

interface Entry {
  concern: number;
  needs: Entry[];
}

export interface Node {
  /** Generated classes and single objects have none. */
  name?: string;
  parent?: Node | undefined;
  above: Entry[];
  beneath: Entry[];
}

export class Refused extends Error {}

export class LookupModel {
  nodes: Node[] = [];
  hooks: number[] = [];

  constructor(readonly specs: ConcernSpec[]) {}

  add(node: Partial<Node>): Node {
    this.nodes.push({ above: [], beneath: [], ...node });
    return this.nodes.at(-1)!;
  }

  order(node?: Node): string[] {
    if (!node) return [];
    const names = (entries: Entry[]) => entries.map(({ concern }) => `C${concern}`);
    return [
      ...names(node.above),
      ...(node.name ? [node.name] : []),
      ...names(node.beneath),
      ...this.order(node.parent),
    ];
  }

  find(node: Node | undefined, concern: number): Entry | undefined {
    return (
      node &&
      ([...node.above, ...node.beneath].find((entry) => entry.concern === concern) ?? this.find(node.parent, concern))
    );
  }

  apply(verb: Verb, node: Node, concern: number) {
    const spec = this.specs[concern];
    if (this.find(node, concern)) return;
    for (const dependency of spec.dependencies) this.apply(verb, node, dependency);
    if (this.find(node, concern)) return;
    const needs = spec.dependencies.map((dependency) => this.find(node, dependency)!);
    node[verb === "prepend" ? "above" : "beneath"].unshift({ concern, needs });
    this.hooks.push(concern);
    if (spec.applies !== null) this.apply(verb === "extend" ? "extend" : "include", node, spec.applies);
    if (spec.throws) throw new Refused("boom");
  }

  exclude(node: Node, concern: number) {
    const entry = this.find({ ...node, parent: undefined }, concern);
    if (!entry) throw new Refused(this.find(node, concern) ? "INHERITED_CONCERN" : "NOT_APPLIED");
    const all = this.nodes.flatMap((each) => [...each.above, ...each.beneath]);
    if (all.some((other) => other.needs.includes(entry))) throw new Refused("NEEDED_CONCERN");
    if (this.specs[concern].throwsOnExclude) throw new Refused("boom");
    node.above = node.above.filter((each) => each !== entry);
    node.beneath = node.beneath.filter((each) => each !== entry);
  }

  /** Runs `work`. If it is refused, puts everything back and returns the reason. */
  attempt(work: () => void): string | undefined {
    const saved = this.nodes.map((node) => ({ node, above: [...node.above], beneath: [...node.beneath] }));
    try {
      work();
      return undefined;
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      this.nodes = saved.map(({ node, ...lists }) => Object.assign(node, lists));
      return error.message;
    }
  }
}
