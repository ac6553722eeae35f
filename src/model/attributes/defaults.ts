import { replaceableValues } from "../../compose/shipped.js";
import type { Storage } from "../../concern/definition.js";
import { generateFor } from "../../state/class-cache.js";
import { fieldDescriptor, type Key } from "../../support/objects.js";
import { type Attribute, type Declaration, isDeferred, type Layout, layouts } from "./layout.js";
import { computeDefault, forget, keepOriginals } from "./values.js";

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

/** A slot that is there already has a value from the base's constructor, or a default that another one read. */
function prepareFill(layout: Layout): NonNullable<Layout["fill"]> {
  const { prototype, declarations, isTracked } = layout;
  const eager = [...layout.attributes.values()]
    .filter((attribute) => !isDeferred(attribute))
    .map((attribute) => {
      const define = attribute.slot in prototype ? definerFor(prototype, attribute.name) : undefined;
      return { attribute, define, isReplaced: replacerFor(attribute) };
    });

  const generated = generateFor<Layout["fill"]>(prototype, (refer, quote) => {
    const sourceOf = ({ attribute, define, isReplaced }: (typeof eager)[number]): string => {
      const [slot, initial] = [quote(attribute.slot), refer(attribute.default)];
      const computed = isTracked ? `${refer(computeDefault)}(record,${refer(attribute)},true)` : `${initial}(record)`;
      const value = typeof attribute.default === "function" ? computed : initial;
      const lacks = define ? `!${refer(Object.hasOwn)}(record,${slot})` : `!(${slot} in record)`;
      const store = define ? `${refer(define)}(record,${value})` : `record[${slot}]=${value}`;
      return `if(${lacks}${isReplaced ? `||${refer(isReplaced)}(record)` : ""})${store};`;
    };
    const branches = declarations.map((declaration) => {
      const own = eager.filter(({ attribute }) => attribute.declaration === declaration);
      return `if(declaration===${refer(declaration)}){${own.map(sourceOf).join("")}}`;
    });
    return `(record,declaration)=>{${branches.join("else ")}}`;
  });

  function fill(record: object, declaration: Declaration): void {
    for (const { attribute, define, isReplaced } of eager) {
      const { slot, default: initial } = attribute;
      if (attribute.declaration !== declaration) continue;
      if ((define ? Object.hasOwn(record, slot) : slot in record) && !isReplaced?.(record)) continue;
      const value = typeof initial === "function" ? computeDefault(record, attribute, isTracked) : initial;
      if (define) define(record, value);
      else (record as Record<Key, unknown>)[slot] = value;
    }
  }
  return (layout.fill = generated ?? fill);
}

/** If its base's constructor has frozen a record, accessors give the defaults on first read. Fields fail, as a class's do. */
function excuse(record: object, declaration: Declaration, error: unknown): void {
  if (declaration.isField || Object.isExtensible(record)) throw error;
}

/** The storage of one declaration. Which defaults it sets is up to the record's class, which may declare some again. */
export function storageOf(holder: object, declaration: Declaration, built: readonly Attribute[]): Storage {
  const generated = generateFor<Storage["fill"]>(
    holder,
    (refer) => `record=>{let entry;const layout=${layouts.source(refer, "record")};
      try{(layout.fill??${refer(prepareFill)}(layout))(record,${refer(declaration)})}
      catch(error){${refer(excuse)}(record,${refer(declaration)},error)}}`,
  );

  function fill(record: object): void {
    const layout = layouts.forRecord(record);
    try {
      (layout.fill ?? prepareFill(layout))(record, declaration);
    } catch (error) {
      excuse(record, declaration, error);
    }
  }

  function clear(record: object, kept: readonly Key[]): void {
    const { attributes } = layouts.forRecord(record);
    const gone = built.filter(({ name, slot }) => !attributes.has(name) && !kept.includes(slot));
    forget(record, gone);
  }

  return { count: built.length, fill: generated ?? fill, clear };
}
