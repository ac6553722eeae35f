import { checkOptions, invalidArgument } from "../../support/arguments.js";
import { ConcernError } from "../../support/errors.js";
import { prototypeOf } from "../../support/objects.js";
import type { PlainObject } from "../../support/plain-data.js";
import type { Issue } from "../schema.js";
import { allOrNothing } from "./all-or-nothing.js";
import { type Cast, cast, checkCasts, handed, Refusal } from "./cast.js";
import { attributeNamed, checkValues, isRecord } from "./checks.js";
import { type Attribute, type Layout, layouts } from "./layout.js";
import { giveLazyFields, store, valueOf } from "./values.js";

export interface AssignOptions {
  readonly only?: readonly string[];
}

interface Write extends Cast {
  readonly attribute: Attribute;
  /**
   * How the value gets onto the record. `cast`: `assign` passes it through the schema and `normalize`, then writes it.
   * `stored`: it was taken from another record that has cast it in the same way, so it is stored as it is. `override`:
   * the class has its own setter for the attribute, which gets the value as the caller gave it.
   */
  readonly way: "cast" | "stored" | "override";
  /** The result of casting `given`: the value to store, or a `Refusal` if the schema refused it. */
  value: unknown;
}

type Only = ReadonlySet<string> | undefined;

const resultOf = ({ value }: Write): unknown => value;

function readOnly(layout: Layout, record: object, options: AssignOptions | undefined): Only {
  if (options === undefined) return undefined;
  checkOptions("assign", options, ["only"]);
  // `{ only: undefined }` is refused below, and not read as "no option". A misspelt list must not let every key
  // through.
  if (!("only" in options)) return undefined;
  const { only } = options;
  if (!Array.isArray(only)) throw invalidArgument('The option "only" of assign', "an array of attribute names", only);
  for (const name of only as string[]) attributeNamed(layout, record, name);
  return new Set(only as string[]);
}

function writeOf({ overrides }: Layout, record: object, attribute: Attribute, given: unknown, isStored = false): Write {
  const way = isStored ? "stored" : overrides.has(attribute.name) ? "override" : "cast";
  return { record, attribute, slot: attribute.slot, given, way, value: given };
}

/**
 * True if two classes cast an attribute in the same way. Then `ours.assign(theirs)` can copy the stored value, without
 * running the schema on its own output.
 */
function castsAlike(layout: Layout, ours: Attribute, source: Layout, theirs: Attribute): boolean {
  return (
    // Any value can be written straight to a field, so for fields an equal schema is not enough. Both classes must have
    // the attribute from the same `Fields(…)`.
    (ours.isField || theirs.isField ? ours.schemaSpec === theirs.schemaSpec : ours.schema === theirs.schema) &&
    ours.normalize === theirs.normalize &&
    layout.overrides.get(ours.name) === source.overrides.get(ours.name)
  );
}

/**
 * The writes for `assign(otherRecord)`: the other record's attributes, and any of its plain fields whose name is an
 * attribute of this class.
 */
function writesFromRecord(layout: Layout, record: object, values: PlainObject, only: Only): Write[] {
  const source = layouts.forRecord(values);
  const fields = new Set(Object.keys(values).filter((name) => layout.attributes.has(name)));
  const names = [...new Set([...source.attributes.keys(), ...fields])].filter((name) => only?.has(name) ?? true);
  return names.map((name) => {
    const [ours, theirs] = [attributeNamed(layout, record, name), source.attributes.get(name)];
    const isStored = !!theirs && (theirs.isField || !fields.has(name)) && castsAlike(layout, ours, source, theirs);
    return writeOf(layout, record, ours, isStored ? valueOf(values, theirs) : values[name], isStored);
  });
}

/**
 * The writes for `assign({ ...otherRecord })`. A spread copies the symbol keys that hold attribute values, but does not
 * say which class they came from, so the values are cast again.
 */
function writesFromSlots(layout: Layout, record: object, values: PlainObject, only: Only): Write[] {
  return [...layout.attributes.values()]
    .filter(
      ({ name, slot, isField }) =>
        !isField && slot in values && !Object.hasOwn(values, name) && (only?.has(name) ?? true),
    )
    .map((attribute) => writeOf(layout, record, attribute, values[attribute.slot]));
}

/**
 * Refuses `assign(request)`. A `Request` or a `Response` has no keys of its own, so the call would silently assign
 * nothing. They are recognized by their `Symbol.toStringTag`, which is the same in every runtime.
 */
function refuseUnreadBody(values: PlainObject): void {
  const tag = prototypeOf(values)?.[Symbol.toStringTag as never];
  if (tag !== "Request" && tag !== "Response") return;
  const message = `assign got a ${String(tag)}, whose values are in its body. Read the body first, as in assign(await ${String(tag).toLowerCase()}.json(), { only }).`;
  throw new ConcernError("INVALID_ARGUMENT", message);
}

/** Lists the writes that `assign(values)` has to make, in the order of the keys of `values`. */
function writesFor(layout: Layout, record: object, values: PlainObject, only: Only): Write[] {
  if (isRecord(values)) return writesFromRecord(layout, record, values, only);
  refuseUnreadBody(values);
  const writes = writesFromSlots(layout, record, values, only);
  for (const name of Object.keys(values)) {
    if (only && !only.has(name)) continue;
    writes.push(writeOf(layout, record, attributeNamed(layout, record, name), values[name]));
  }
  return writes;
}

function perform(record: object, write: Write): void {
  const { attribute, given, value } = write;
  if (write.way === "stored") store(record, attribute, value);
  else if (attribute.isField) (record as PlainObject)[attribute.name] = value;
  else {
    // The write goes through the setter, so that a proxy or a spy sees it. `handed` gives the setter the result of the
    // cast, so that the schema does not run twice.
    handed.cast = write;
    try {
      (record as PlainObject)[attribute.name] = given;
    } finally {
      handed.cast = undefined;
    }
  }
}

function writeThroughOverride(record: object, { attribute: { name }, given }: Write): Refusal | undefined {
  try {
    (record as PlainObject)[name] = given;
    return undefined;
  } catch (error) {
    const messages = error instanceof ConcernError && error.code === "INVALID_ATTRIBUTE" && error.errors?.[name];
    if (!messages) throw error;
    const issues = error.issues?.filter(({ attribute }) => `${attribute}.`.startsWith(`${name}.`));
    // The class's setter may have caught the error and reworded its `errors`. Keep an issue only if its message is
    // still the same.
    const issueAt = (message: string, index: number): Issue =>
      issues?.[index]?.message === message ? issues[index] : { attribute: name, message };
    return new Refusal(name, messages.map(issueAt));
  }
}

/**
 * Performs the writes when the class has its own setter for one of them. What that setter will refuse cannot be known
 * beforehand, so the writes are made, and undone if any fails.
 */
function performAllOrNothing(layout: Layout, record: object, writes: readonly Write[]): void {
  allOrNothing(record, layout.attributes.values(), () => {
    for (const write of writes) {
      if (write.way === "override") write.value = writeThroughOverride(record, write);
      else if (!(write.value instanceof Refusal)) perform(record, write);
    }
    checkCasts(record, writes.map(resultOf));
  });
}

/**
 * The general form of `record.assign(values, options)`. It casts every value before it writes any, so a refusal changes
 * nothing.
 */
export function assign(layout: Layout, record: object, values: unknown, options?: AssignOptions): object {
  checkValues("assign", values);
  const only = readOnly(layout, record, options);
  // With `only`, the values are usually a request's body, where `undefined` means that the key was left out.
  const writes = writesFor(layout, record, values, only).filter(({ given }) => !only || given !== undefined);
  for (const write of writes) if (write.way === "cast") write.value = cast(record, write.attribute, write.given);

  giveLazyFields(layout, record);
  if (writes.some(({ way }) => way === "override")) performAllOrNothing(layout, record, writes);
  else {
    checkCasts(record, writes.map(resultOf));
    for (const write of writes) perform(record, write);
  }
  return record;
}
