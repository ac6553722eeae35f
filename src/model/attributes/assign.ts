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
   * `cast`: assign casts the value, and then writes it. `stored`: it comes from a record that has cast it in the same
   * way. `override`: an overriding setter takes it as it was given.
   */
  readonly way: "cast" | "stored" | "override";
  /** What `given` is cast to, or a `Refusal`. */
  value: unknown;
}

type Only = ReadonlySet<string> | undefined;

const resultOf = ({ value }: Write): unknown => value;

function readOnly(layout: Layout, record: object, options: AssignOptions | undefined): Only {
  if (options === undefined) return undefined;
  checkOptions("assign", options, ["only"]);
  // An `only` that is undefined by mistake must not let every key through.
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

/** Whether a value that one class has stored is what the other would have stored for the same input. */
function castsAlike(layout: Layout, ours: Attribute, source: Layout, theirs: Attribute): boolean {
  return (
    // Anything can be written to a field, so there a shared schema proves nothing: it must be the same declaration.
    (ours.isField || theirs.isField ? ours.schemaSpec === theirs.schemaSpec : ours.schema === theirs.schema) &&
    ours.normalize === theirs.normalize &&
    layout.overrides.get(ours.name) === source.overrides.get(ours.name)
  );
}

/** A record gives its attributes, and those of its other fields that are attributes here. */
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

/** A spread of a record does not say which class it came from, so its values are cast like any others. */
function writesFromSlots(layout: Layout, record: object, values: PlainObject, only: Only): Write[] {
  return [...layout.attributes.values()]
    .filter(
      ({ name, slot, isField }) =>
        !isField && slot in values && !Object.hasOwn(values, name) && (only?.has(name) ?? true),
    )
    .map((attribute) => writeOf(layout, record, attribute, values[attribute.slot]));
}

/** A `Request` or a `Response` has no keys of its own, so nothing would be assigned. Its tag is the same in every runtime. */
function refuseUnreadBody(values: PlainObject): void {
  const tag = prototypeOf(values)?.[Symbol.toStringTag as never];
  if (tag !== "Request" && tag !== "Response") return;
  const message = `assign got a ${String(tag)}, whose values are in its body. Read the body first, as in assign(await ${String(tag).toLowerCase()}.json(), { only }).`;
  throw new ConcernError("INVALID_ARGUMENT", message);
}

/** What to write, in the order of the caller's keys. */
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
    // It goes through the setter, where a proxy or a spy may be watching. `handed` keeps that from casting it again.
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
    // The override may have reworded `errors` on their way out.
    const issueAt = (message: string, index: number): Issue =>
      issues?.[index]?.message === message ? issues[index] : { attribute: name, message };
    return new Refusal(name, messages.map(issueAt));
  }
}

/** What an overriding setter will do cannot be worked out first, so a failure is undone. */
function performAllOrNothing(layout: Layout, record: object, writes: readonly Write[]): void {
  allOrNothing(record, layout.attributes.values(), () => {
    for (const write of writes) {
      if (write.way === "override") write.value = writeThroughOverride(record, write);
      else if (!(write.value instanceof Refusal)) perform(record, write);
    }
    checkCasts(record, writes.map(resultOf));
  });
}

/** Works every value out before it writes any. */
export function assign(layout: Layout, record: object, values: unknown, options?: AssignOptions): object {
  checkValues("assign", values);
  const only = readOnly(layout, record, options);
  // A request's body often has `undefined` for what was left out.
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
