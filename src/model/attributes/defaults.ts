import { replaceableValues } from "../../compose/shipped.js";
import type { Storage } from "../../concern/definition.js";
import { generateFor } from "../../state/class-cache.js";
import { snapshotProperties } from "../../state/edits.js";
import type { Quote, Refer } from "../../support/code-generation.js";
import { internalKey } from "../../support/internal-keys.js";
import { fieldDescriptor, type Key } from "../../support/objects.js";
import { snapshotOf } from "./content.js";
import { forgetHistory } from "./history.js";
import {
  type Attribute,
  type Declaration,
  declared,
  type SetDefaults,
  isDeferred,
  type Layout,
  layouts,
} from "./layout.js";
import { keepOriginals, originals } from "./originals.js";

type Define = (record: object, value: unknown) => void;

/** Defines a field whose name the prototype has too, where an assignment might run a setter. A class field does that fastest. */
function definerFor(prototype: object, name: string): Define {
  const generated = generateFor<Define>(prototype, (_, quote) => {
    const field = `class extends function(self){return self}{[${quote(name)}]=given;constructor(self){super(self)}}`;
    return `((given,Field=${field})=>(record,value)=>{given=value;try{new Field(record)}finally{given=undefined}})()`;
  });
  return generated ?? ((record, value) => void Object.defineProperty(record, name, fieldDescriptor(value)));
}

/** Says whether a field's default takes the place of the value that a record has. `Dirty` must then forget that value. */
function replacerFor({
  name,
  isField,
  declaration,
  default: initial,
}: Attribute): ((record: object) => boolean) | undefined {
  if (!isField || initial === undefined) return undefined;
  const isReplaceable = replaceableValues(declaration.prototype, name);
  return (record) => isReplaceable(Reflect.get(record, name)) && (keepOriginals(record, (each) => each !== name), true);
}

/** Under this key, originals have a function that gives the record for whose defaults they were made. */
const OWNER = /* @__PURE__ */ internalKey("owner");

type OpenOriginals = Record<Key, unknown>;

/**
 * The record's originals, as an object that the values of its defaults can be added to. Originals are otherwise replaced and
 * never changed, since a copy of the record may share them. But no copy shares those that a record's own constructor is
 * still making, and adding to them spares a copy for each declaration.
 */
function openOriginals(record: object, { isRole }: Declaration): OpenOriginals {
  const known = originals.peek(record);
  const isOwn = (known as Record<symbol, (() => object) | undefined> | undefined)?.[OWNER]?.() === record;
  if (isOwn && !isRole && Object.isExtensible(known)) return known!;
  const open: OpenOriginals = { ...known };
  open[OWNER] = () => record;
  originals.note(record, open);
  return open;
}

/** An attribute whose default is set when a record is built. */
interface Eager {
  readonly attribute: Attribute;
  /** Stores the value, where an assignment would not do. */
  readonly define: Define | undefined;
  readonly isReplaced: ((record: object) => boolean) | undefined;
}

/** Sets the defaults of one declaration. A slot that is there already has a value from the base's constructor, or from a read. */
function fillFor(declaration: Declaration, eager: readonly Eager[], isTracked: boolean): SetDefaults {
  return (record) => {
    let known: OpenOriginals | undefined;
    for (const { attribute, define, isReplaced } of eager) {
      const { name, slot, default: initial } = attribute;
      if ((define ? Object.hasOwn(record, slot) : slot in record) && !isReplaced?.(record)) continue;
      const value = typeof initial === "function" ? initial(record) : initial;
      if (isTracked && typeof initial === "function") {
        // A default may have replaced the originals, as by reading a lazy attribute.
        if (!known || known !== originals.peek(record)) known = openOriginals(record, declaration);
        if (!Object.hasOwn(known, name)) known[name] = snapshotOf(attribute, value);
      }
      if (define) define(record, value);
      else (record as Record<Key, unknown>)[slot] = value;
    }
  };
}

/** `fillFor`, as source. */
function fillSource(
  declaration: Declaration,
  eager: readonly Eager[],
  isTracked: boolean,
  refer: Refer,
  quote: Quote,
): string {
  const key = quote(originals.key);
  const isOpen = declaration.isRole
    ? "false"
    : `(known=record[${key}])?.[${refer(OWNER)}]?.()===record&&Object.isExtensible(known)`;
  const opening = `known!==undefined&&known===record[${key}]||${isOpen}||(known=${refer(openOriginals)}(record,${refer(declaration)}))`;

  function valueSource(attribute: Attribute): string {
    const [name, initial] = [quote(attribute.name), refer(attribute.default)];
    if (typeof attribute.default !== "function") return initial;
    if (!isTracked) return `${initial}(record)`;
    const isNoted = attribute.name in Object.prototype ? `Object.hasOwn(known,${name})` : `${name} in known`;
    const original = attribute.deep ? `${refer(snapshotOf)}(${refer(attribute)},value)` : "value";
    return `(value=${initial}(record),${opening},${isNoted}||(known[${name}]=${original}),value)`;
  }

  const steps = eager.map(({ attribute, define, isReplaced }) => {
    const [slot, value] = [quote(attribute.slot), valueSource(attribute)];
    const lacks = define ? `!Object.hasOwn(record,${slot})` : `!(${slot} in record)`;
    const store = define ? `${refer(define)}(record,${value})` : `record[${slot}]=${value}`;
    return `if(${lacks}${isReplaced ? `||${refer(isReplaced)}(record)` : ""})${store};`;
  });
  return `record=>{let known,value;${steps.join("")}}`;
}

function prepareFills(layout: Layout): readonly SetDefaults[] {
  const { prototype, declarations } = layout;
  const isTracked = !!layout.tracker;
  const groups = new Map(declarations.map((declaration): [Declaration, Eager[]] => [declaration, []]));
  for (const attribute of layout.attributes.values()) {
    if (isDeferred(attribute)) continue;
    const define = attribute.slot in prototype ? definerFor(prototype, attribute.name) : undefined;
    groups.get(attribute.declaration)!.push({ attribute, define, isReplaced: replacerFor(attribute) });
  }
  const generated = generateFor<SetDefaults[]>(
    prototype,
    (refer, quote) => `[${Array.from(groups, (group) => fillSource(...group, isTracked, refer, quote)).join()}]`,
  );
  return (layout.fills = generated ?? Array.from(groups, (group) => fillFor(...group, isTracked)));
}

/** The function that sets a declaration's defaults in this layout. There is none if the class has lost the declaration. */
function findFill(layout: Layout, declaration: Declaration): SetDefaults {
  return (layout.fills ?? prepareFills(layout))[layout.declarations.indexOf(declaration)] ?? (() => {});
}

/** If its base's constructor has frozen a record, accessors give the defaults on first read. Fields fail, as a class's do. */
function excuse(record: object, declaration: Declaration, error: unknown): void {
  if (declaration.isField || Object.isExtensible(record)) throw error;
}

/** The storage of one declaration. Which defaults it sets is up to the record's class, which may declare some again. */
export function storageOf(holder: object, declaration: Declaration, built: readonly Attribute[]): Storage {
  // The declaration stays at this position in every layout, unless `include` or `exclude` changes what is beneath it.
  const position = declared.of(declaration.prototype).indexOf(declaration);
  const generated = generateFor<Storage["fill"]>(
    holder,
    (refer) => `record=>{let entry;const layout=${layouts.source(refer, "record")};
      try{(layout.declarations[${position}]===${refer(declaration)}&&layout.fills?.[${position}]||${refer(findFill)}(layout,${refer(declaration)}))(record)}
      catch(error){${refer(excuse)}(record,${refer(declaration)},error)}}`,
  );

  function fill(record: object): void {
    const layout = layouts.forRecord(record);
    try {
      findFill(layout, declaration)(record);
    } catch (error) {
      excuse(record, declaration, error);
    }
  }

  function clear(record: object, kept: readonly Key[]): void {
    const { attributes } = layouts.forRecord(record);
    const gone = built.filter(({ name, slot }) => !attributes.has(name) && !kept.includes(slot));
    snapshotProperties(record);
    for (const { slot } of gone) Reflect.deleteProperty(record, slot);
    const isKept = (name: string): boolean => !gone.some((attribute) => attribute.name === name);
    forgetHistory(record, isKept);
    keepOriginals(record, isKept);
  }

  // A role may make an attribute deep that the object has already. Its original is then still the very value that gets edited.
  const deep = declaration.isRole ? built.filter((attribute) => attribute.deep) : [];
  function fillAndCopy(record: object): void {
    fill(record);
    const known = originals.peek(record);
    if (!known) return;
    const noted = deep.filter(({ name }) => Object.hasOwn(known, name));
    const copies = noted.map((attribute) => [attribute.name, snapshotOf(attribute, known[attribute.name])]);
    originals.note(record, { ...known, ...Object.fromEntries(copies) });
  }

  return { count: built.length, fill: deep.length > 0 ? fillAndCopy : (generated ?? fill), clear };
}
