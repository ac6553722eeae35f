import type { Definition } from "../concern/definition.js";

/** Which concerns depend on which. A set of concerns is a number, with a bit for each. */
export interface Kinship {
  bitOf(definition: Definition): bigint;
  /** The concerns that it depends on, directly or not. */
  dependenciesOf(definition: Definition): bigint;
  /** The concern itself, those that it depends on and those that depend on it, directly or not. */
  relativesOf(definition: Definition): bigint;
}

interface Node {
  readonly bit: bigint;
  readonly dependencies: readonly Node[];
  below: bigint;
  above: bigint;
}

export function kinshipOf(definitions: readonly Definition[]): Kinship {
  // Filled with each concern's dependencies before it.
  const nodes = new Map<symbol, Node>();

  function nodeOf(definition: Definition): Node {
    const [mark] = definition.marks;
    if (!nodes.has(mark)) {
      const dependencies = definition.dependencies.map(nodeOf);
      const bit = 1n << BigInt(nodes.size);
      const below = dependencies.reduce((sum, dependency) => sum | dependency.below, bit);
      nodes.set(mark, { bit, dependencies, below, above: bit });
    }
    return nodes.get(mark)!;
  }

  for (const definition of definitions.toReversed()) nodeOf(definition);
  for (const { dependencies, above } of [...nodes.values()].reverse()) {
    for (const dependency of dependencies) dependency.above |= above;
  }
  return {
    bitOf: (definition) => nodeOf(definition).bit,
    dependenciesOf: (definition) => nodeOf(definition).below & ~nodeOf(definition).bit,
    relativesOf: (definition) => nodeOf(definition).below | nodeOf(definition).above,
  };
}
