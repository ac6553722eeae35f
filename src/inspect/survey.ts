import { assignedAttributes } from "../compose/layers/class-state.js";
import { displacedMember } from "../compose/layers/displacement.js";
import { BUILT_IN_KEYS, holderOf } from "../compose/layers/members.js";
import { forwarders, type Layer, prepends } from "../compose/plan/layer.js";
import { headOf, layersOf, namedLayersAt, nearestRealClass, realClassAt } from "../compose/plan/lookup.js";
import { type Definition, fieldKeysOf, hasOwnClass, type Side } from "../concern/definition.js";
import { nameOf } from "../support/describe.js";
import { isInternalKey } from "../support/internal-keys.js";
import {
  chainOf,
  type Class,
  classOfPrototype,
  isClass,
  type Key,
  ownDescriptors,
  prototypeOf,
} from "../support/objects.js";

// Lists all that a class or an object is made of. This file reads only property descriptors, so that no getter of the
// user's runs.

/** A place that members come from: a class, one application of a concern, or the inspected object itself. */
export interface Source {
  readonly name: string;
  /** The class or concern that `ownerOf` reports. */
  readonly owner: object | undefined;
  readonly layer?: Layer;
  /** The concern that pulled the layer in. */
  readonly via?: Definition | undefined;
}

export interface Member {
  readonly source: Source;
  readonly key: Key;
  readonly kind: "method" | "accessor" | "field" | "value";
  readonly isPrivate: boolean;
  /** Whether it overrides on purpose, because it comes from `.overrides` or redefines a member of a part's base. */
  readonly isOverride: boolean;
  /** The function, the getter or the value. Two definitions that have the same function here do not conflict. */
  readonly identity: unknown;
  /**
   * Set if the member is in a helper concern, as `assign` is. `source` is then the first visible concern that brought
   * the helper.
   */
  readonly helper?: Definition;
}

/** All that a class or object is made of. Each list is in lookup order. */
export interface Survey {
  readonly name: string;
  readonly sources: readonly Source[];
  /** Concerns that `extend` gave to the class itself. */
  readonly extensions: readonly Source[];
  readonly members: Readonly<Record<Side, readonly Member[]>>;
}

/**
 * A cache that gives each class and each layer one `Source`, which its instance members and its static members share.
 */
class Sources extends Map<object, Source> {
  /** For each concern, by mark, the lowest layer that depends on it. */
  readonly #dependants = new Map<symbol, Layer>();

  constructor(layers: readonly Layer[]) {
    super();
    for (const layer of layers)
      for (const { marks } of layer.definition.dependencies) this.#dependants.set(marks[0], layer);
  }

  /**
   * The source for a layer. Users never see a helper concern, so its members are credited to the first concern that
   * brought it.
   */
  ofLayer(layer: Layer): Source {
    const { name, concern, marks, isHelper } = layer.definition;
    const dependant = this.#dependants.get(marks[0]);
    if (isHelper && dependant) return this.ofLayer(dependant);
    // A role may be shared by many objects, and so does not record what brought it. Another role that depends on it is
    // taken instead.
    const via =
      layer.via ?? (layer.mode === "extend" && dependant?.mode === "extend" ? dependant.definition : undefined);
    return this.#remember(layer, { name, owner: concern, layer, via });
  }

  ofClass(klass: Class): Source {
    return this.#remember(klass, { name: nameOf(klass), owner: klass });
  }

  #remember(key: object, source: Source): Source {
    if (!this.has(key)) this.set(key, source);
    return this.get(key)!;
  }
}

type Properties = readonly [Key, PropertyDescriptor | undefined][];

function addTo<Name, Item>(groups: Map<Name, Item[]>, name: Name, item: Item): void {
  if (!groups.get(name)?.push(item)) groups.set(name, [item]);
}

/**
 * Whether a member only serves the package: `whole` on a part, or the hook `included` on a class. These are not listed,
 * since they override nothing.
 */
function isMachinery(definition: Definition | undefined, side: Side, key: Key): boolean {
  if (!definition) return false;
  return side === "class" ? key === "included" && hasOwnClass(definition) : key === "whole" && !!definition.partClass;
}

function membersOf(source: Source, side: Side, properties: Properties): Member[] {
  const definition = side === "instance" ? source.layer?.definition : undefined;
  const fields = new Set(definition && fieldKeysOf(definition));
  const overridden = new Set(definition && source.layer?.overridden);
  const privateKeys = new Set(definition?.privateKeys);
  const partClass = source.layer?.definition.partClass;
  // The members of a part's base. If the part defines one of them again, that is an ordinary override.
  const base = partClass?.Base ? holderOf(partClass.Base, side) : Object.create(null);
  return properties.flatMap(([key, descriptor]): Member[] => {
    // A field is listed elsewhere, so the accessor that creates it on first use is skipped here.
    if (!descriptor || isInternalKey(key) || BUILT_IN_KEYS[side].includes(key) || fields.has(key)) return [];
    if (isMachinery(source.layer?.definition, side, key)) return [];
    const { value, get, set } = descriptor as { value?: unknown; get?: unknown; set?: unknown };
    if (assignedAttributes.has(get as object)) return [];
    const kind = get || set ? "accessor" : typeof value === "function" ? "method" : "value";
    return [
      {
        source,
        key,
        kind,
        isPrivate: privateKeys.has(key),
        isOverride: overridden.has(key) || key in base,
        identity: get ?? set ?? value,
      },
    ];
  });
}

/**
 * Lists the members along a chain of prototypes or of classes. A member that `prepend` copied onto a class is credited
 * to its concern.
 */
function walk(head: object, side: Side, layers: readonly Layer[], sources: Sources): Member[] {
  const owners = new Map<object, Layer>();
  for (const layer of layers) for (const link of layer.links) owners.set(link, layer).set(link.prototype, layer);

  // The members of one layer. A helper concern's symbol keys, such as the one for printing a record, are left out as
  // noise.
  function ofLayer(layer: Layer, properties: Properties): Member[] {
    const members = membersOf(sources.ofLayer(layer), side, properties);
    if (!layer.definition.isHelper) return members;
    return members.filter(({ key }) => typeof key === "string").map((each) => ({ ...each, helper: layer.definition }));
  }

  // Leave out `Function.prototype`, and the objects through which `fromClass` forwards `super` calls. Neither has
  // members that the user wrote.
  const holders = chainOf(head).filter((holder) => (side === "instance" || isClass(holder)) && !forwarders.has(holder));
  return holders.flatMap((holder) => {
    const klass = side === "instance" ? classOfPrototype(holder) : (holder as Class);
    const state = klass && prepends.get(klass.prototype);
    const origin = state && holderOf(state.origin, side);
    const prepended = (state?.layers.toReversed() ?? []).flatMap((layer) =>
      ofLayer(layer, ownDescriptors(holderOf(layer.links[0]!, side))),
    );
    const own = ownDescriptors(holder).map(([key, descriptor]): [Key, PropertyDescriptor | undefined] => [
      key,
      origin && Object.hasOwn(origin, key) ? displacedMember(origin, key) : descriptor,
    ]);
    const layer = owners.get(holder);
    if (layer) return [...prepended, ...ofLayer(layer, own)];
    if (klass) return [...prepended, ...membersOf(sources.ofClass(klass), side, own)];
    return membersOf({ name: "an object", owner: undefined }, side, own);
  });
}

export function survey(target: object): Survey {
  const head = headOf(target);
  const klass = isClass(target) ? target : chainOf(target).map(classOfPrototype).find(Boolean);
  const layers = layersOf(head);
  const extensions = klass ? layersOf(klass) : [];

  const sources = new Sources([...layers, ...extensions]);

  const order = chainOf(head).flatMap((link) => {
    const real = prototypeOf(link) && realClassAt(link);
    return [...namedLayersAt(link).map((layer) => sources.ofLayer(layer)), ...(real ? [sources.ofClass(real)] : [])];
  });

  // A field is an own property of the instance, so it comes before every prototype's members.
  const fields = layers.flatMap((layer) =>
    fieldKeysOf(layer.definition)
      .filter((key) => !isInternalKey(key))
      .map((key): Member => ({
        source: sources.ofLayer(layer),
        key,
        kind: "field",
        isPrivate: false,
        isOverride: false,
        identity: layer.definition.fields.find(([field]) => field === key)?.[1],
      })),
  );
  const fieldKeys = new Set(fields.map(({ key }) => key));
  const isInstance = head === target && !classOfPrototype(target);
  const itself: Source = { name: "the object itself", owner: nearestRealClass(target) };
  const own = isInstance ? membersOf(itself, "instance", ownDescriptors(target)) : [];
  const inherited = walk(isInstance ? (prototypeOf(head) ?? Object.create(null)) : head, "instance", layers, sources);

  return {
    name: nameOf(target),
    sources: order,
    extensions: extensions.filter(({ definition }) => !definition.isHelper).map((layer) => sources.ofLayer(layer)),
    members: {
      instance: [...own.filter(({ key }) => !fieldKeys.has(key)), ...fields, ...inherited],
      class: klass ? walk(klass, "class", [...layers, ...extensions], sources) : [],
    },
  };
}

/** Groups members by key. In each group the definition that wins comes first, and each source appears at most once. */
export function byKey(members: readonly Member[]): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  for (const member of members) addTo(groups, member.key, member);
  for (const [key, group] of groups) {
    const seen = new Set<Source>();
    groups.set(
      key,
      group.filter(({ source }) => !seen.has(source) && seen.add(source)),
    );
  }
  return groups;
}
