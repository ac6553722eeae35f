import { generateFor } from "../../state/class-cache.js";
import type { Quote, Refer } from "../../support/code-generation.js";
import { prototypeOf } from "../../support/objects.js";
import type { Implementation } from "../hot-method.js";
import { assign, type AssignOptions } from "./assign.js";
import { cast, checkCasts, handed, isCast, Refusal } from "./cast.js";
import { checkLayout, checkUnhidden } from "./checks.js";
import type { Attribute, Layout } from "./layout.js";

// `assign` and `toJSON` for one class. Asking a record for each attribute whether a field hides it would cost more
// than the work. So the first record of a class is asked, and the later ones where it would change the result.

/** Serves an object literal of known keys, and hands all else to `general` before it has changed anything. */
function assignSource(layout: Layout, general: Implementation, refer: Refer, quote: Quote): string {
  const attributes = [...layout.attributes.values()];
  const own = attributes.filter(({ name }) => !layout.overridden.includes(name));
  const each = (write: (attribute: Attribute, index: number) => string): string => own.map(write).join("");
  const [slow, hand, hasOwn] = [refer(general), refer(handed), refer(Reflect.get(Object.prototype, "hasOwnProperty"))];
  const slots = [Symbol.iterator, ...attributes.map(({ slot }) => slot)].map((key) => `||${refer(key)} in values`);

  const casts = each((attribute, index) => {
    const { schema, normalize } = attribute;
    if (!isCast(attribute)) return "";
    const value = schema
      ? `${refer(cast)}(record,${refer(attribute)},given${index})`
      : `${refer(normalize)}(given${index})`;
    return `const value${index}=has${index}?${value}:undefined;`;
  });
  const refusable = own.flatMap(({ schema }, index) => (schema ? [`value${index}`] : []));
  const isRefused = refusable.map((value) => `||${value} instanceof ${refer(Refusal)}`).join("");
  const writes = each((attribute, index) => {
    const write = `record[${quote(attribute.name)}]=given${index};`;
    if (!isCast(attribute)) return `if(has${index})${write}`;
    return `if(has${index}){${hand}.slot=${refer(attribute.slot)};${hand}.given=given${index};${hand}.value=value${index};
      try{${write}}finally{${hand}.slot=${hand}.given=${hand}.value=undefined}}`;
  });

  return `(record,values,options)=>{
    if(options!==undefined||typeof values!=="object"||values===null${slots.join("")}
      ||${refer(prototypeOf)}(values)!==${refer(Object.prototype)})return ${slow}(record,values,options);
    ${each((_, index) => `let has${index}=false,given${index};`)}
    for(const key in values){
      if(!${hasOwn}.call(values,key))continue;
      if(${hasOwn}.call(record,key))return ${slow}(record,values);
      switch(key){
        ${each(({ name }, index) => `case ${quote(name)}:has${index}=true;given${index}=values[key];break;`)}
        default:return ${slow}(record,values)}}
    ${casts}
    if(false${isRefused})${refer(checkCasts)}(record,[${refusable.join()}]);
    ${writes}
    return record}`;
}

export function prepareAssign(layout: Layout, first: object): Implementation {
  checkLayout(layout, first);
  const general = (record: object, values?: unknown, options?: AssignOptions): object =>
    assign(layout, record, values, options);
  return generateFor(layout.prototype, (refer, quote) => assignSource(layout, general, refer, quote)) ?? general;
}

export function prepareToJSON(layout: Layout, first: object): Implementation {
  checkLayout(layout, first);
  const shown = [...layout.attributes.values()].filter(({ hidden }) => !hidden);
  const check = (record: object): void => checkUnhidden(layout, record);
  const generated = generateFor<Implementation>(layout.prototype, (refer, quote) => {
    const reads = shown.map(({ name }, index) => `const value${index}=record[${quote(name)}];`);
    const differs = shown.map(({ slot }, index) => `||value${index}!==record[${refer(slot)}]`);
    const entries = shown.map(({ name }, index) => `${quote(name)}:value${index}`);
    return `record=>{${reads.join("")}if(false${differs.join("")})${refer(check)}(record);return{${entries.join()}}}`;
  });

  // Copying an object that has the keys already is faster than adding each.
  const blank = Object.fromEntries(shown.map(({ name }) => [name, undefined]));
  return (
    generated ??
    ((record) => {
      check(record);
      const json: Record<string, unknown> = { ...blank };
      for (const { name } of shown) json[name] = (record as Record<string, unknown>)[name];
      return json;
    })
  );
}
