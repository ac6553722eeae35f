import { checkOneCopy } from "../../compose/shipped.js";
import { generateFor } from "../../state/class-cache.js";
import { checkSurplus, invalidArgument } from "../../support/arguments.js";
import type { Quote, Refer } from "../../support/code-generation.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import type { Implementation } from "../hot-method.js";
import { checked, ATTRIBUTES, checkValues, recordCheckOf } from "./checks.js";
import { snapshotOf } from "./content.js";
import { type Attribute, type Layout, layouts } from "./layout.js";
import { originals } from "./originals.js";
import type { Having, Shared } from "./types.js";
import { giveLazyFields, hasValue, put, valueOf } from "./values.js";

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

/**
 * True if a database row has this column. Some drivers keep columns as getters on a prototype, so inherited keys count,
 * except those of `Object.prototype`, such as `valueOf`.
 */
export function hasColumn(row: object, name: string): boolean {
  return name in row && (!(name in Object.prototype) || Object.hasOwn(row, name));
}

/** The source of an expression that gives one entry of `storedValues`. It uses the variables `record` and `own`. */
function storedValueSource(attribute: Attribute, refer: Refer, quote: Quote): string {
  const slot = quote(attribute.slot);
  const isData = `${slot} in record&&(own=Object.getOwnPropertyDescriptor(record,${slot}))!==undefined&&own.value!==undefined`;
  const stored = `(${isData}?own.value:${refer(valueOf)}(record,${refer(attribute)}))`;
  return attribute.deep ? `${refer(snapshotOf)}(${refer(attribute)},${stored})` : stored;
}

/**
 * The generated twin of the general `load` in `prepareLoad`. It is used for a class whose records always have a value
 * for each attribute.
 */
function loadSource(layout: Layout, general: Implementation, refer: Refer, quote: Quote): string {
  const attributes = [...layout.attributes.values()];
  const forEach = (write: (attribute: Attribute, has: string, value: string) => string): string =>
    attributes.map((attribute, index) => write(attribute, `has${index}`, `value${index}`)).join("");
  const toGeneral = `return ${refer(general)}(record,row)`;

  const finding = forEach(({ name, slot, isField }, has) => {
    const test = name in Object.prototype ? `Object.hasOwn(row,${quote(name)})` : `${quote(name)} in row`;
    return `const ${has}=${test};${isField ? "" : `if(!${has}&&!(${quote(slot)} in record))${toGeneral};`}`;
  });
  const reading = forEach(({ name }, has, value) => `let ${value}=${has}?row[${quote(name)}]:undefined;`);
  const writing = forEach(({ slot }, has, value) => `if(${has})record[${quote(slot)}]=${value};`);
  const loading = `if(typeof row!=="object"||row===null||Symbol.iterator in row||"then" in row)${toGeneral};
    ${finding}${refer(recordCheckOf(layout))}(record);${reading}`;
  if (!layout.tracker) return `(record,row)=>{${loading}${writing}}`;

  const stored = (attribute: Attribute): string => storedValueSource(attribute, refer, quote);
  const copying = forEach((attribute, has, value) =>
    attribute.deep
      ? `const copyOf${value}=${has}?${refer(snapshotOf)}(${refer(attribute)},${value}):${stored(attribute)};`
      : "",
  );
  // The originals are read back from the record and not taken from the row, because a proxy, such as MobX's, may store
  // a different object from the one that it was given.
  const readingBack = forEach((attribute, has, value) =>
    attribute.deep
      ? `${value}=copyOf${value};`
      : `if(!${has}||typeof ${value}==="object"&&${value}!==null)${value}=${stored(attribute)};`,
  );
  const loaded = forEach(({ name }, _, value) => `${quote(name)}:${value},`);
  return `(record,row)=>{let own;${loading}${copying}${writing}${readingBack}${refer(originals)}.write(record,{${loaded}})}`;
}

function prepareLoad(layout: Layout): Implementation {
  const check = recordCheckOf(layout);
  const attributes = [...layout.attributes.values()];

  function general(record: object, row?: unknown): void {
    check(record);
    checkValues("loadAttributes", row);
    // The whole row is read before anything is written, so that a getter that throws leaves the record as it was.
    const given = attributes.filter(({ name }) => hasColumn(row, name)).map((each) => [each, row[each.name]] as const);
    const deep = layout.tracker ? given.filter(([attribute]) => attribute.deep) : [];
    const copies = new Map(deep.map(([attribute, value]) => [attribute, snapshotOf(attribute, value)]));
    giveLazyFields(layout, record);
    for (const [attribute, value] of given) put(record, attribute, value);
    if (!layout.tracker) return;
    const loaded: Row = {};
    for (const each of attributes.filter((attribute) => hasValue(record, attribute)))
      loaded[each.name] = copies.has(each) ? copies.get(each) : snapshotOf(each, valueOf(record, each));
    originals.write(record, Object.assign(loaded, layout.tracker.otherFieldsOf(layout, record)));
  }

  if (layout.deferred.length > 0) return general;
  return generateFor(layout.prototype, (refer, quote) => loadSource(layout, general, refer, quote)) ?? general;
}

/** The values that a record has for these attributes, by name. Those of deep attributes are copies. */
export function storedValues(record: object, attributes: Iterable<Attribute>): Row {
  const values: Row = {};
  for (const attribute of attributes) values[attribute.name] = snapshotOf(attribute, valueOf(record, attribute));
  return values;
}

/**
 * Puts a database row's values into a record as they are, without running schemas, `normalize` or overriding setters,
 * and without adding to history. Keys that are not attributes are ignored, and an attribute that the row lacks keeps
 * its value. With `Dirty`, `changes` and `previousChanges` are then empty. Returns the record.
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
 * `loadAttributes` takes back. The value of an attribute with `deep: true` is a copy, which later edits leave alone.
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
  const layout = layoutOfRecord("attributesOf", record);
  return storedValues(record, checked(layout, record).attributes.values());
}
