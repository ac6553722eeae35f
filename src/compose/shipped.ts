import { Builder, MARK_PURPOSE } from "../concern/builder.js";
import { type Definition, isSameConcern, type Installer, type Storage, type Values } from "../concern/definition.js";
import { definitions, findDefinition } from "../concern/registry.js";
import { type Topic, newTopic } from "../state/declarations.js";
import { withoutRollback } from "../state/transaction.js";
import { nameOf } from "../support/describe.js";
import { ConcernError } from "../support/errors.js";
import { hasPurpose } from "../support/internal-keys.js";
import { chainOf, type Class, classOfPrototype, type Key } from "../support/objects.js";
import { defineLazyFields } from "./layers/lazy-fields.js";
import { followerOf, relink } from "./layers/relink.js";
import { forwarders, generated, type Layer, type Link, prepends } from "./plan/layer.js";
import { layersOf, realClassAt } from "./plan/lookup.js";

// What the shipped concerns need beyond the public builder: to declare something, or generate a member, for each host.

/** Where a concern is being applied. */
export interface Place {
  /** Takes the instance members. */
  readonly holder: object;
  /** Takes the class members. A role has none. */
  readonly statics: object | undefined;
  /** The concern that depends on this one, or whose hook applied it. */
  readonly dependant: object | undefined;
  /** The prototype in the host's chain at which the concern stands. Under `prepend` it is not the holder. */
  readonly prototype: object;
  /** Whether `Storage.fill` will run for each record. */
  readonly isConstructed: boolean;
  /** Gives the fields on first access to records that `fill` has not seen. A class made by `mix` has no such records. */
  defineLazyFields(fields: Values): void;
  /** An object that inherits what comes after the holder in lookup, now and after any later change. */
  parent(): object;
  /** Declares an item, for as long as the host has the concern. */
  declare<Item>(topic: Topic<Item>, item: Item): void;
}

type Install = (place: Place) => Storage | undefined | void;

/** What a concern of a factory gives values for. A later concern of that factory can replace them. */
interface Claim {
  readonly factory: string;
  readonly keys: readonly Key[];
  /** Whether the keys are those of ordinary fields. */
  readonly areFields?: boolean;
}

function placeOf(link: Link, layer: Layer): Place {
  const isPrepended = layer.mode === "prepend";
  const prototype = isPrepended ? (layer.target as Class).prototype : link.prototype;
  return {
    holder: link.prototype,
    statics: layer.mode === "extend" ? undefined : link,
    dependant: layer.via?.concern,
    prototype,
    isConstructed: layer.isConstructed || layer.mode === "extend",
    defineLazyFields: (fields) => defineLazyFields(layer.mode === "mix" ? [] : fields, link.prototype),
    parent: () => followerOf(link.prototype),
    // `exclude` unlinks the prototype that holds these. `prepend` declares on the class itself, so there the layer must sign them.
    declare: (topic, item) => topic.add(prototype, item, isPrepended ? layer : null),
  };
}

function overlaps({ steps }: Definition, { factory, keys }: Claim): boolean {
  return steps.some((step) => {
    const { claim } = step as { claim?: Claim };
    return claim?.factory === factory && claim.keys.some((key) => keys.includes(key));
  });
}

/** A layer, or a concern that is planned. */
type Placed = Pick<Layer, "definition">;

/** Defaults that an ancestor gave, and that another concern has replaced since, can be given again. */
function isRestated(claim: Claim, self: Definition, order: Placed[], before: Layer[], target?: object): boolean {
  const nearest = order.findLast(({ definition }) => isSameConcern(definition, self));
  const layer = before.find((each) => each === nearest);
  if (!layer || layer.mode === "extend" || (target && layer.target === target)) return false;
  return (order.findLast(({ definition }) => overlaps(definition, claim))?.definition ?? self) !== self;
}

/** Adds a step that runs for each host. */
export function withInstaller<Of extends object>(concern: Of, install: Install, claim?: Claim): Of {
  const definition = definitions.get(concern)!;
  const step: Installer & { claim: Claim | undefined } = {
    kind: "installer",
    claim,
    fieldKeys: claim?.areFields ? claim.keys : [],
    install: (link: Link, layer: Layer) => install(placeOf(link, layer)) ?? undefined,
    isRestated: (self, order: Placed[], before: Layer[], target) =>
      !!claim && isRestated(claim, self, order, before, target),
  };
  return new Builder({ ...definition, steps: [...definition.steps, step] }) as Of;
}

/** Whether an object is the prototype of a class or a link between two, and so no record. */
export function isPrototype(object: object): boolean {
  return generated.has(object) || (Object.hasOwn(object, "constructor") && !!classOfPrototype(object));
}

/** Whether a prototype is that of a class that a user wrote. */
export function isOrdinaryAncestor(prototype: object): boolean {
  return !!realClassAt(prototype);
}

/** Whether a class has concerns, on either side, or is a part class. */
export function hasConcerns(klass: Class): boolean {
  return layersOf(klass.prototype).length + layersOf(klass).length > 0 || !!findDefinition(klass);
}

/** Puts a link beneath a class for good. The inspect tools and `ancestors` pass over it. */
export function insertLink(klass: Class, statics: object, prototype: object): void {
  forwarders.add(statics).add(prototype);
  withoutRollback(() => {
    relink(klass.prototype, prototype);
    relink(klass, statics);
  });
}

/** A concern for a factory's concerns to depend on. It is applied once, so an override of its members stays on top. */
export function asHelper<Of extends object>(concern: Of): Of {
  return new Builder({ ...definitions.get(concern)!, isHelper: true }) as Of;
}

/** A shipped concern that reads what a class has declared. */
export interface Reader {
  readonly name: string;
  /** Members, on either side, by which to know the same concern from another copy of the package. */
  readonly members: readonly string[];
}

export const readers: Topic<Reader> = /* @__PURE__ */ newTopic<Reader>();

function isFromSecondCopy(link: object, { members }: Reader): boolean {
  if (generated.has(link) || prepends.has(link)) return false;
  const holders = [link, classOfPrototype(link) ?? {}];
  return (
    members.every((key) => holders.some((holder) => Object.hasOwn(holder, key))) &&
    Object.getOwnPropertySymbols(link).some((key) => hasPurpose(key, MARK_PURPOSE))
  );
}

/** Refuses a prototype whose declarations are out of reach. Finding none there would pass for a right answer. */
export function checkReachable(reader: Reader, prototype: object | undefined): asserts prototype is object {
  const subject = (): { concern: string; target: string } => ({
    concern: reader.name,
    target: nameOf({ __proto__: prototype ?? null }),
  });
  if (!prototype || !readers.of(prototype).includes(reader)) {
    throw new ConcernError(
      "COPIED_CONCERN",
      `${subject().target} has members of ${reader.name} but does not inherit them, as after Mongoose's loadClass, so what the class declared is out of reach. Apply the concern to this class itself, with include or mix.`,
      subject(),
    );
  }
  if (!chainOf(prototype).some((link) => isFromSecondCopy(link, reader))) return;
  throw new ConcernError(
    "SECOND_COPY",
    `${subject().target} also has ${reader.name} from a second copy of ts-concerns, whose declarations are out of reach. Install one copy: run "npm dedupe", and have libraries list ts-concerns as a peer dependency.`,
    subject(),
  );
}

/** The prototype on which a macro declares, given the macro's `this`. */
export function prototypeFor(reader: Reader, klass: object): object {
  const { prototype } = klass as Partial<Class>;
  checkReachable(reader, prototype);
  return prototype;
}

export { checkClass } from "./plan/targets.js";
