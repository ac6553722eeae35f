import type { Storage } from "../../concern/definition.js";
import { generateFor } from "../../state/class-cache.js";
import { fieldDescriptor, type Key } from "../../support/objects.js";
import { type Attribute, type Declaration, isDeferred, type Layout, layouts } from "./layout.js";
import { computeDefault, forget } from "./values.js";

type Fill = NonNullable<Layout["fill"]>;
type Define = (record: object, value: unknown) => void;

/** Defines a field whose name the prototype has too, where an assignment might run a setter. A class field does that fastest. */
function definerFor(prototype: object, name: string): Define {
  return (
    generateFor<Define>(
      prototype,
      (
        _,
        quote,
      ) => `((given,Field=class extends function(self){return self}{[${quote(name)}]=given;constructor(self){super(self)}})=>
        (record,value)=>{given=value;try{new Field(record)}finally{given=undefined}})()`,
    ) ?? ((record, value) => void Object.defineProperty(record, name, fieldDescriptor(value)))
  );
}

/** A slot that is there already has a value from the base's constructor, or a default that another one read. */
function prepareFill(layout: Layout): Fill {
  const { prototype, declarations, isTracked } = layout;
  const eager = [...layout.attributes.values()]
    .filter((attribute) => !isDeferred(attribute))
    .map((attribute) => ({
      attribute,
      define: attribute.slot in prototype ? definerFor(prototype, attribute.name) : undefined,
    }));

  const generated = generateFor<Fill>(prototype, (refer, quote) => {
    const sourceOf = ({ attribute, define }: (typeof eager)[number]): string => {
      const [slot, initial] = [quote(attribute.slot), refer(attribute.default)];
      const computed = isTracked ? `${refer(computeDefault)}(record,${refer(attribute)},true)` : `${initial}(record)`;
      const value = typeof attribute.default === "function" ? computed : initial;
      return define
        ? `if(!${refer(Object.hasOwn)}(record,${slot}))${refer(define)}(record,${value});`
        : `if(!(${slot} in record))record[${slot}]=${value};`;
    };
    const branches = declarations.map((declaration) => {
      const own = eager.filter(({ attribute }) => attribute.declaration === declaration);
      return `if(declaration===${refer(declaration)}){${own.map(sourceOf).join("")}}`;
    });
    return `(record,declaration)=>{${branches.join("else ")}}`;
  });

  return (layout.fill =
    generated ??
    ((record, declaration) => {
      for (const { attribute, define } of eager) {
        const { slot, default: initial } = attribute;
        if (attribute.declaration !== declaration || (define ? Object.hasOwn(record, slot) : slot in record)) continue;
        const value = typeof initial === "function" ? computeDefault(record, attribute, isTracked) : initial;
        if (define) define(record, value);
        else (record as Record<Key, unknown>)[slot] = value;
      }
    }));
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
    forget(
      record,
      built.filter(({ name, slot }) => !attributes.has(name) && !kept.includes(slot)),
    );
  }

  return { count: built.length, fill: generated ?? fill, clear };
}
