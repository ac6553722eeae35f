import { checkOptions, invalidArgument } from "../../support/arguments.js";
import { ConcernError } from "../../support/errors.js";
import { isObject, prototypeOf } from "../../support/objects.js";
import { cast, checkCasts, handed, isCast, Refusal } from "./cast.js";
import { attributeNamed, checkUnhidden } from "./checks.js";
import { type Attribute, declared, type Layout, layouts } from "./layout.js";
import { allOrNothing, store, valueOf } from "./values.js";

export interface AssignOptions {
  readonly only?: readonly string[];
}

interface Write {
  readonly attribute: Attribute;
  readonly given: unknown;
  /** Whether it comes from the slot of a record, and so has been cast already. */
  readonly isStored: boolean;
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

/** What to write, from an object's keys and from the slots of a record or of its spread. */
function writesFor(layout: Layout, record: object, values: Values, only: readonly string[] | undefined): Write[] {
  const prototype = prototypeOf(values);
  const isRecord = prototype !== Object.prototype && declared.listsOf(prototype).length > 0;
  const source = isRecord ? layouts.forRecord(values) : undefined;
  const writes: Write[] = [];

  for (const theirs of (source ?? layout).attributes.values()) {
    const { name, slot } = theirs;
    if (!(source || slot in values) || Object.hasOwn(values, name) || (only && !only.includes(name))) continue;
    const attribute = attributeNamed(layout, record, name);
    const isStored = attribute.schema === theirs.schema && attribute.normalize === theirs.normalize;
    writes.push({ attribute, given: valueOf(values, theirs, !!source?.isTracked), isStored });
  }
  for (const name of Object.keys(values)) {
    // A record's other fields are no attribute values, and no mistake either.
    if (only ? !only.includes(name) : source && !layout.attributes.has(name)) continue;
    writes.push({ attribute: attributeNamed(layout, record, name), given: values[name], isStored: false });
  }
  return writes;
}

/** Goes through the setter even so, where a proxy or a spy may be watching. */
function write(record: object, { attribute, given, isStored }: Write, value: unknown): void {
  if (isStored) store(record, attribute, given);
  else if (!isCast(attribute)) (record as Values)[attribute.name] = given;
  else {
    handed.slot = attribute.slot;
    handed.given = given;
    handed.value = value;
    try {
      (record as Values)[attribute.name] = given;
    } finally {
      handed.slot = handed.given = handed.value = undefined;
    }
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

/** Works every value out before it writes any. What an overriding setter will do is unknown, so that is undone. */
export function assign(layout: Layout, record: object, values: unknown, options?: AssignOptions): object {
  if (!isObject(values) || Symbol.iterator in values) {
    throw invalidArgument(
      "assign",
      "an object of attribute values; of a form or a query, Object.fromEntries(it)",
      values,
    );
  }
  checkUnhidden(layout, record);
  const writes = writesFor(layout, record, values as Values, readOnly(layout, record, options));
  const isOverridden = ({ attribute, isStored }: Write): boolean =>
    !isStored && layout.overridden.includes(attribute.name);
  const results = writes.map((each) =>
    each.isStored || isOverridden(each) ? undefined : cast(record, each.attribute, each.given),
  );

  if (layout.overridden.length === 0 || !writes.some(isOverridden)) {
    checkCasts(record, results);
    for (let index = 0; index < writes.length; index++) write(record, writes[index]!, results[index]);
    return record;
  }
  allOrNothing(record, layout.attributes.values(), () => {
    for (const [index, each] of writes.entries()) {
      if (isOverridden(each)) results[index] = writeThroughOverride(record, each);
      else if (!(results[index] instanceof Refusal)) write(record, each, results[index]);
    }
    checkCasts(record, results);
  });
  return record;
}
