import type { Slots } from "../../concern/definition.js";
import { generateFor } from "../../state/class-cache.js";
import { type Attribute, type Declaration, isDeferred, type Layout, layouts } from "./layout.js";
import { computeDefault, forget } from "./values.js";

type Fill = NonNullable<Layout["fill"]>;

/** A slot that is there already has a value from the base's constructor, or a default that another one read. */
function prepareFill(layout: Layout): Fill {
  const { declarations, isTracked } = layout;
  const eager = [...layout.attributes.values()].filter((attribute) => !isDeferred(attribute));
  const generated = generateFor<Fill>(layout.prototype, (refer) => {
    const assignment = (attribute: Attribute): string => {
      const [slot, initial] = [refer(attribute.slot), refer(attribute.default)];
      const computed = isTracked ? `${refer(computeDefault)}(record,${refer(attribute)},true)` : `${initial}(record)`;
      return `if(!(${slot} in record))record[${slot}]=${typeof attribute.default === "function" ? computed : initial};`;
    };
    const branches = declarations.map((declaration) => {
      const own = eager.filter((attribute) => attribute.declaration === declaration);
      return `if(declaration===${refer(declaration)}){${own.map(assignment).join("")}}`;
    });
    return `(record,declaration)=>{${branches.join("else ")}}`;
  });

  return (layout.fill =
    generated ??
    ((record, declaration) => {
      for (const attribute of eager) {
        const { slot, default: initial } = attribute;
        if (attribute.declaration !== declaration || slot in record) continue;
        (record as Record<symbol, unknown>)[slot] =
          typeof initial === "function" ? computeDefault(record, attribute, isTracked) : initial;
      }
    }));
}

/** A record that its base's constructor has frozen gets its defaults on first read. */
function excuse(record: object, error: unknown): void {
  if (Object.isExtensible(record)) throw error;
}

/** The slots of one declaration. Which defaults it sets is up to the record's class, which may declare some again. */
export function slotsOf(holder: object, declaration: Declaration, built: readonly Attribute[]): Slots {
  const generated = generateFor<Slots["fill"]>(
    holder,
    (refer) => `record=>{let entry;const layout=${layouts.source(refer, "record")};
      try{(layout.fill??${refer(prepareFill)}(layout))(record,${refer(declaration)})}
      catch(error){${refer(excuse)}(record,error)}}`,
  );

  function fill(record: object): void {
    const layout = layouts.forRecord(record);
    try {
      (layout.fill ?? prepareFill(layout))(record, declaration);
    } catch (error) {
      excuse(record, error);
    }
  }

  function clear(record: object): void {
    const { attributes } = layouts.forRecord(record);
    forget(
      record,
      built.filter(({ name }) => !attributes.has(name)),
    );
  }

  return { count: built.length, fill: generated ?? fill, clear };
}
