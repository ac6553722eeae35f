import { checkOneCopy } from "../../compose/shipped.js";
import { generateFor } from "../../state/class-cache.js";
import { invalidArgument } from "../../support/arguments.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { checkSurplus } from "../../support/surplus.js";
import type { Implementation } from "../hot-method.js";
import { ATTRIBUTES, checked, checkValues, recordCheckOf } from "./checks.js";
import { type Attribute, isDeferred, type Layout, layouts } from "./layout.js";
import type { Having, Shared } from "./types.js";
import { giveLazyFields, hasValue, originals, otherFieldsOf, put, valueOf } from "./values.js";

type Row = Record<string, unknown>;

function layoutOfRecord(call: string, record: unknown): Layout {
  if (typeof record !== "object" || record === null)
    throw invalidArgument(call, "a record, such as new User()", record);
  const layout = layouts.forRecord(record);
  if (layout.declarations.length > 0) return layout;
  checkOneCopy(ATTRIBUTES, record);
  const target = nameOf(record);
  const message = `${call} got ${target}, which has no attributes. Pass a record of a class that has Fields or Attributes.`;
  throw new ConcernError("UNKNOWN_ATTRIBUTE", message, { target });
}

/** Whether a row has a column. A driver may keep them as getters, but `valueOf` is no column for being inherited. */
export function hasColumn(row: object, name: string): boolean {
  return name in Object.prototype ? Object.hasOwn(row, name) : name in row;
}

function prepareLoad(layout: Layout): Implementation {
  const check = recordCheckOf(layout);
  const attributes = [...layout.attributes.values()];
  const { isTracked } = layout;

  function general(record: object, row?: unknown): void {
    check(record);
    checkValues("loadAttributes", row);
    // The row is read whole first, so that a getter that throws leaves the record as it was.
    const given = attributes.filter(({ name }) => hasColumn(row, name)).map((each) => [each, row[each.name]] as const);
    giveLazyFields(layout, record);
    for (const [attribute, value] of given) put(record, attribute, value);
    if (!isTracked) return;
    const present = attributes.filter((each) => hasValue(record, each));
    originals.write(record, Object.assign(storedValues(record, present, true), otherFieldsOf(layout, record)));
  }
  if (attributes.some(isDeferred)) return general;

  // The same, written out for one class, for a row that has every column.
  const generated = generateFor<Implementation>(layout.prototype, (refer, quote) => {
    const lacks = attributes.map(({ name }) =>
      name in Object.prototype ? `||!Object.hasOwn(row,${quote(name)})` : `||!(${quote(name)} in row)`,
    );
    // A proxy may store another object than it was given, as Vue's and MobX's do, and that one is the original.
    const readingBack = attributes.map((each) => {
      const value = `values[${quote(each.name)}]`;
      return `if(typeof ${value}==="object"&&${value}!==null)${value}=${refer(valueOf)}(record,${refer(each)},true);`;
    });
    return `(record,row)=>{
      if(typeof row!=="object"||row===null||Symbol.iterator in row||typeof row.then==="function"${lacks.join("")})return ${refer(general)}(record,row);
      ${refer(check)}(record);
      const values={${attributes.map(({ name }) => `${quote(name)}:row[${quote(name)}]`).join()}};
      ${attributes.map(({ name, slot }) => `record[${quote(slot)}]=values[${quote(name)}];`).join("")}
      ${isTracked ? `${readingBack.join("")}${refer(originals)}.write(record,values)` : ""}}`;
  });
  return generated ?? general;
}

export function storedValues(record: object, attributes: Iterable<Attribute>, isTracked: boolean): Row {
  const values: Row = {};
  for (const attribute of attributes) values[attribute.name] = valueOf(record, attribute, isTracked);
  return values;
}

/**
 * Puts stored values into a record as they are: past the schema, `normalize`, overriding setters and history. Keys that
 * are no attributes are ignored, and an attribute that the row lacks keeps its value. With `Dirty`, the record then has
 * no changes, and no previous ones. Returns the record.
 *
 * @example
 * class Product extends mix(Attributes({ cents: { default: 0, normalize: (price) => price * 100 } }), Dirty) {}
 * const product = loadAttributes(new Product(), { cents: 250 });
 * console.log(product.cents, product.isChanged()); // => 250 false
 */
export function loadAttributes<Self, Values = {}, Late extends true = true>(
  record: object & Having<Self, Values, Late>,
  row: NoInfer<Partial<Shared<Self, Values, Late>>> & object,
): Self;
export function loadAttributes(record: object, row: object, ...surplus: unknown[]): object {
  if (surplus.length > 0) checkSurplus("loadAttributes", 2, surplus);
  const layout = layoutOfRecord("loadAttributes", record);
  (layout.load ??= prepareLoad(layout))(record, row as never);
  return record;
}

/**
 * A record's stored values as a plain object, hidden ones included: what to write to a database, and what
 * `loadAttributes` takes back.
 *
 * @example
 * class User extends mix(Fields({ name: { default: "Ada" }, password: { default: "secret", hidden: true } })) {}
 * console.log(attributesOf(new User())); // => { name: 'Ada', password: 'secret' }
 */
export function attributesOf<Values extends object = {}, Self = unknown, Late extends true = true>(
  record: object & Having<Self, Values, Late>,
): Shared<Self, Values, Late>;
export function attributesOf(record: object, ...surplus: unknown[]): object {
  checkSurplus("attributesOf", 1, surplus);
  const { attributes, isTracked } = checked(layoutOfRecord("attributesOf", record), record);
  return storedValues(record, attributes.values(), isTracked);
}
