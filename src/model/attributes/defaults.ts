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

/**
 * Makes a function that defines the own field `name` on a record. It is used when the prototype has that name too, so
 * that a plain assignment might run a setter. The generated form uses a class field, which is much faster than
 * `Object.defineProperty`.
 */
function definerFor(prototype: object, name: string): Define {
  const generated = generateFor<Define>(prototype, (_, quote) => {
    const field = `class extends function(self){return self}{[${quote(name)}]=given;constructor(self){super(self)}}`;
    return `((given,Field=${field})=>(record,value)=>{given=value;try{new Field(record)}finally{given=undefined}})()`;
  });
  return generated ?? ((record, value) => void Object.defineProperty(record, name, fieldDescriptor(value)));
}

/**
 * Makes a test for whether a field's default should overwrite a value that the record has already, such as the default
 * of a concern beneath it. If so, the test also drops that value from the originals of `Dirty`.
 */
function replacerFor({
  name,
  isField,
  declaration,
  default: initial,
}: Attribute): ((record: object) => boolean) | undefined {
  if (!isField || initial === undefined) return undefined;
  const isReplaceable = replaceableValues(declaration.prototype, name);
  return (record) => {
    if (!isReplaceable(Reflect.get(record, name))) return false;
    keepOriginals(record, (each) => each !== name);
    return true;
  };
}

/**
 * A key on a record's originals. It holds a function that returns the record whose constructor made those originals.
 */
const OWNER = /* @__PURE__ */ internalKey("owner");

type OpenOriginals = Record<Key, unknown>;

/**
 * Returns the record's originals as an object that can be added to in place.
 *
 * Elsewhere originals are replaced and never changed, because a copy of the record may share them. While a record is
 * being built, nothing shares the originals that its own constructor made. Adding to those saves one copy for each
 * `Fields(…)` of the class.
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
  /** Set if a plain assignment cannot be used to store the value. See `definerFor`. */
  readonly define: Define | undefined;
  readonly isReplaced: ((record: object) => boolean) | undefined;
}

/**
 * Makes the function that gives a new record the defaults of one `Attributes(…)` or `Fields(…)`. It skips an attribute
 * that has a value already, which the base class's constructor may have assigned or read.
 */
function fillFor(declaration: Declaration, eager: readonly Eager[], isTracked: boolean): SetDefaults {
  return (record) => {
    let known: OpenOriginals | undefined;
    for (const { attribute, define, isReplaced } of eager) {
      const { name, slot, default: initial } = attribute;
      if ((define ? Object.hasOwn(record, slot) : slot in record) && !isReplaced?.(record)) continue;
      const value = typeof initial === "function" ? initial(record) : initial;
      if (isTracked && typeof initial === "function") {
        // The default that has just run may have replaced the originals object, for example by reading a lazy
        // attribute.
        if (!known || known !== originals.peek(record)) known = openOriginals(record, declaration);
        if (!Object.hasOwn(known, name)) known[name] = snapshotOf(attribute, value);
      }
      if (define) define(record, value);
      else (record as Record<Key, unknown>)[slot] = value;
    }
  };
}

/** The generated twin of `fillFor`: the same steps, written out for one class. */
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

/**
 * Finds the function that sets one declaration's defaults for this class. If `exclude` has removed the declaration, the
 * result does nothing.
 */
function findFill(layout: Layout, declaration: Declaration): SetDefaults {
  return (layout.fills ?? prepareFills(layout))[layout.declarations.indexOf(declaration)] ?? (() => {});
}

/**
 * Rethrows an error from setting the defaults, except when a base class has frozen the record. Then `Attributes` can
 * still give each default on first read. `Fields` cannot, and fail as class fields would.
 */
function excuse(record: object, declaration: Declaration, error: unknown): void {
  if (declaration.isField || Object.isExtensible(record)) throw error;
}

/**
 * Tells the resolver how to add the values of one `Attributes(…)` or `Fields(…)` to a record, and how to remove them.
 * The defaults are looked up by the record's own class, because a subclass may declare an attribute again with another
 * default.
 */
export function storageOf(holder: object, declaration: Declaration, built: readonly Attribute[]): Storage {
  // The declaration's index is the same for every subclass, so the generated code tries that index first. A later
  // `include` or `exclude` can move it, and then `findFill` searches.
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

  // `extend` may add `deep` to an attribute that the object has already. The original of that attribute is still the
  // same object as its value, and would change with each edit, so it is replaced with a copy.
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
