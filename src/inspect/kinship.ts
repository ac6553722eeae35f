import type { Definition } from "../concern/definition.js";

/**
 * Answers which concerns depend on which. Each concern has one bit of a `bigint`, so that a set of concerns is a
 * number.
 */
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
  // A concern is added to this map after all its dependencies, which the loop over it below relies on.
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
