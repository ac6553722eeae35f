import { checkOptions, invalidArgument } from "../../support/arguments.js";
import { ConcernError } from "../../support/errors.js";
import { isObject, prototypeOf } from "../../support/objects.js";
import { type Cast, cast, checkCasts, handed, Refusal } from "./cast.js";
import { attributeNamed } from "./checks.js";
import { type Attribute, declared, type Layout, layouts } from "./layout.js";
import { allOrNothing, store, valueOf } from "./values.js";

export interface AssignOptions {
  readonly only?: readonly string[];
}

interface Write extends Cast {
  readonly attribute: Attribute;
  /** Whether it comes from the slot of a record, and so has been cast already. */
  readonly isStored: boolean;
  /** What `given` is cast to, or a `Refusal`. */
  value: unknown;
}

type Values = Record<string | symbol, unknown>;

function readOnly(layout: Layout, record: object, options: AssignOptions | undefined): readonly string[] | undefined {
  if (options === undefined) return undefined;
  checkOptions("assign", options, ["only"]);
  // An `only` that is undefined by mistake must not let every key through.
  if (!("only" in options)) return undefined;
  const { only } = options;
  if (!Array.isArray(only)) throw invalidArgument('The option "only" of assign', "an array of attribute names", only);
  for (const name of only as string[]) attributeNamed(layout, record, name);
  return only;
}

function writeOf(record: object, attribute: Attribute, given: unknown, isStored: boolean): Write {
  return { record, attribute, slot: attribute.slot, given, isStored, value: given };
}

/** What to write, from an object's keys and from the slots of a record or of its spread. */
function writesFor(layout: Layout, record: object, values: Values, only: readonly string[] | undefined): Write[] {
  const prototype = prototypeOf(values);
  const isRecord = prototype !== Object.prototype && declared.listsOf(prototype).length > 0;
  const source = isRecord ? layouts.forRecord(values) : undefined;
  const writes: Write[] = [];

  if (source || Object.getOwnPropertySymbols(values).length > 0) {
    for (const theirs of (source ?? layout).attributes.values()) {
      const { name, slot } = theirs;
      if (!(source || slot in values) || Object.hasOwn(values, name) || (only && !only.includes(name))) continue;
      const attribute = attributeNamed(layout, record, name);
      const isStored = attribute.schema === theirs.schema && attribute.normalize === theirs.normalize;
      writes.push(writeOf(record, attribute, valueOf(values, theirs, !!source?.isTracked), isStored));
    }
  }
  for (const name of Object.keys(values)) {
    // A record's other fields are no attribute values, and no mistake either.
    if (only ? !only.includes(name) : source && !layout.attributes.has(name)) continue;
    writes.push(writeOf(record, attributeNamed(layout, record, name), values[name], false));
  }
  return writes;
}

/** Goes through the setter even so, where a proxy or a spy may be watching. */
function perform(record: object, write: Write): void {
  if (write.isStored) return store(record, write.attribute, write.given);
  handed.cast = write;
  try {
    (record as Values)[write.attribute.name] = write.given;
  } finally {
    handed.cast = undefined;
  }
}

function writeThroughOverride(record: object, { attribute: { name }, given }: Write): Refusal | undefined {
  try {
    (record as Values)[name] = given;
    return undefined;
  } catch (error) {
    const messages = error instanceof ConcernError && error.code === "INVALID_ATTRIBUTE" && error.errors?.[name];
    if (!messages) throw error;
    return new Refusal(name, messages);
  }
}

function isOverridden({ overridden }: Layout, { attribute, isStored }: Write): boolean {
  return !isStored && overridden.length > 0 && overridden.includes(attribute.name);
}

function checkWrites(record: object, writes: readonly Write[]): void {
  const results = writes.map(({ value }) => value);
  checkCasts(record, results);
}

/** What an overriding setter will do cannot be worked out first, so a failure is undone. */
function performAllOrNothing(layout: Layout, record: object, writes: readonly Write[]): void {
  allOrNothing(record, layout.attributes.values(), () => {
    for (const write of writes) {
      if (isOverridden(layout, write)) write.value = writeThroughOverride(record, write);
      else if (!(write.value instanceof Refusal)) perform(record, write);
    }
    checkWrites(record, writes);
  });
}

/** Works every value out before it writes any. */
export function assign(layout: Layout, record: object, values: unknown, options?: AssignOptions): object {
  if (!isObject(values) || Symbol.iterator in values) {
    throw invalidArgument(
      "assign",
      "an object of attribute values; of a form or a query, Object.fromEntries(it)",
      values,
    );
  }
  const writes = writesFor(layout, record, values as Values, readOnly(layout, record, options));
  let [hasOverride, hasRefusal] = [false, false];
  for (const write of writes) {
    if (isOverridden(layout, write)) hasOverride = true;
    else if (!write.isStored) write.value = cast(record, write.attribute, write.given);
    hasRefusal ||= write.value instanceof Refusal;
  }

  if (hasOverride) performAllOrNothing(layout, record, writes);
  else if (hasRefusal) checkWrites(record, writes);
  else for (const write of writes) perform(record, write);
  return record;
}
