import { generateFor } from "../../state/class-cache.js";
import type { Quote, Refer } from "../../support/code-generation.js";
import { prototypeOf } from "../../support/objects.js";
import type { Implementation } from "../hot-method.js";
import { assign, type AssignOptions } from "./assign.js";
import { cast, checkCasts, handed, isCast, Refusal } from "./cast.js";
import { recordCheckOf } from "./checks.js";
import type { Attribute, Layout } from "./layout.js";

/**
 * A `switch` on strings compares the names one by one. For a class with more attributes than this, the generated code
 * first looks the name up in a `Map`, and switches on the number that it finds.
 */
const MAX_NAMES_TO_TRY = 40;

/**
 * The source of a fast `assign` for one class. It handles the common call, whose argument is an object literal, and
 * reads, casts and writes in the same order as the general `assign`. Any other call, or any mistake, is handed to the
 * general `assign` before a value has been cast.
 */
function assignSource(layout: Layout, check: Implementation, refer: Refer, quote: Quote): string {
  const attributes = [...layout.attributes.values()];
  const general = `return ${refer(assign)}(${refer(layout)},record,values,options)`;
  const isLiteral = (name: string): string =>
    `(typeof ${name}==="object"&&${name}!==null&&!(${refer(Symbol.iterator)} in ${name})&&${refer(prototypeOf)}(${name})===${refer(Object.prototype)})`;
  const hasSlots = attributes.map(({ isField, slot }) => (isField ? "" : `||${refer(slot)} in values`)).join("");

  // In V8, `for…in` with a test for own keys is faster than `Object.keys`.
  const hasOwn = refer(Reflect.get(Object.prototype, "hasOwnProperty"));
  const positions = attributes.length > MAX_NAMES_TO_TRY && new Map(attributes.map(({ name }, index) => [name, index]));
  const switchOn = (name: string): string =>
    positions ? `switch(${refer(positions)}.get(${name}))` : `switch(${name})`;
  const keys = `for(const key in values)if(${hasOwn}.call(values,key))${switchOn("key")}`;

  /** The source of a loop over attribute names, with one branch for each attribute and one for an unknown name. */
  function forEach(loop: string, write: (attribute: Attribute, index: number) => string, otherwise = ""): string {
    const cases = attributes.map(
      (attribute, index) => `case ${positions ? index : quote(attribute.name)}:${write(attribute, index)};break;`,
    );
    return `${loop}{${cases.join("")}default:${otherwise}}`;
  }
  const inOrder = (write: (attribute: Attribute, index: number) => string): string =>
    `if(isDeclaredOrder){${attributes.map(write).join(";")}}else{${forEach(keys, write)}}`;
  const reading = ({ name }: Attribute, index: number): string =>
    `isDeclaredOrder&&=last<(last=${index});if(wants${index})takes${index}=(given${index}=values[${quote(name)}])!==undefined||takesAll`;
  function casting(attribute: Attribute, index: number): string {
    const { schema, normalize } = attribute;
    if (!schema) return normalize ? `if(takes${index})value${index}=${refer(normalize)}(given${index})` : "";
    return `if(takes${index}&&(value${index}=${refer(cast)}(record,${refer(attribute)},given${index})) instanceof ${refer(Refusal)})
      (refusals??=[]).push(value${index})`;
  }
  function writing(attribute: Attribute, index: number): string {
    const target = `record[${quote(attribute.name)}]`;
    if (!isCast(attribute) || attribute.isField)
      return `if(takes${index})${target}=${isCast(attribute) ? "value" : "given"}${index}`;
    return `if(takes${index}){${refer(handed)}.cast={record,slot:${refer(attribute.slot)},given:given${index},value:value${index}};
      try{${target}=given${index}}finally{${refer(handed)}.cast=undefined}}`;
  }

  return `(record,values,options)=>{${refer(check)}(record);
    if(!${isLiteral("values")}||"then" in values${hasSlots})${general};
    const takesAll=options===undefined;
    let refusals,isDeclaredOrder=true,last=-1${attributes.map((_, index) => `,wants${index}=takesAll,takes${index},given${index},value${index}`).join("")};
    if(!takesAll){
      if(!${isLiteral("options")})${general};
      for(const key in options)if(key!=="only")${general};
      const only=options.only;
      if(!Array.isArray(only))${general};
      ${forEach(`for(let at=0;at<only.length;at++)${switchOn("only[at]")}`, (_, index) => `wants${index}=true`, general)}}
    ${forEach(keys, reading, `if(takesAll)${general}`)}
    ${attributes.filter(isCast).length > 1 ? inOrder(casting) : attributes.map(casting).join(";")};
    if(refusals)${refer(checkCasts)}(record,refusals);
    ${inOrder(writing)}
    return record}`;
}

export function prepareAssign(layout: Layout): Implementation {
  const check = recordCheckOf(layout);
  const isPlain = layout.overrides.size === 0 && layout.lazyFields.length === 0;
  return (
    (isPlain
      ? generateFor(layout.prototype, (refer, quote) => assignSource(layout, check, refer, quote))
      : undefined) ??
    ((record, values?: unknown, options?: AssignOptions) => {
      check(record);
      return assign(layout, record, values, options);
    })
  );
}
