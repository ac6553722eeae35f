import { generateFor } from "../../state/class-cache.js";
import type { Quote, Refer } from "../../support/code-generation.js";
import { prototypeOf } from "../../support/objects.js";
import type { Implementation } from "../hot-method.js";
import { assign, type AssignOptions } from "./assign.js";
import { cast, checkCasts, handed, isCast, Refusal } from "./cast.js";
import { checkLayout, checkUnhidden, hiddenName } from "./checks.js";
import type { Attribute, Layout } from "./layout.js";

/** A record that is used this often is not being constructed any more. */
const USES_OF_ONE = 100;

/**
 * Runs `general` after asking the record whether a class field hides an attribute. That costs more than the work, so
 * it gives way to `fast` once a finished record has passed. A constructor may call a method before the fields are
 * there, so a record counts as finished when the next one comes.
 */
function checkedAtFirst(
  layout: Layout,
  name: "assign" | "toJSON",
  general: Implementation,
  fast: () => Implementation | undefined,
): Implementation {
  let witness: WeakRef<object> | undefined;
  let uses = 0;
  return (record, first, second) => {
    checkUnhidden(layout, record);
    const earlier = witness?.deref();
    if (!earlier) witness = new WeakRef(record);
    else if ((earlier !== record || ++uses > USES_OF_ONE) && hiddenName(layout, earlier) === undefined) {
      layout[name] = fast() ?? general;
    }
    return general(record, first, second);
  };
}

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
    return `if(has${index}){${hand}.cast={record,slot:${refer(attribute.slot)},given:given${index},value:value${index}};
      try{${write}}finally{${hand}.cast=undefined}}`;
  });

  return `(record,values,options)=>{
    if(options!==undefined||typeof values!=="object"||values===null${slots.join("")}
      ||${refer(prototypeOf)}(values)!==${refer(Object.prototype)})return ${slow}(record,values,options);
    ${each((_, index) => `let has${index}=false,given${index};`)}
    for(const key in values){
      if(!${hasOwn}.call(values,key))continue;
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
  return checkedAtFirst(layout, "assign", general, () =>
    generateFor(layout.prototype, (refer, quote) => assignSource(layout, general, refer, quote)),
  );
}

export function prepareToJSON(layout: Layout, first: object): Implementation {
  checkLayout(layout, first);
  const names = [...layout.attributes.values()].filter(({ hidden }) => !hidden).map(({ name }) => name);
  function general(record: object): object {
    const json: Record<string, unknown> = {};
    for (const name of names) json[name] = (record as Record<string, unknown>)[name];
    return json;
  }
  return checkedAtFirst(layout, "toJSON", general, () =>
    generateFor(
      layout.prototype,
      (_, quote) =>
        `record=>({${names
          .map(quote)
          .map((key) => `${key}:record[${key}]`)
          .join()}})`,
    ),
  );
}
