import { generateFor } from "../../state/class-cache.js";
import type { Implementation } from "../hot-method.js";
import { recordCheckOf } from "./checks.js";
import type { Layout } from "./layout.js";

export function prepareToJSON(layout: Layout): Implementation {
  const check = recordCheckOf(layout);
  const all = [...layout.attributes.values()];
  const shown = all.filter(({ hidden }) => !hidden);
  // Checking that no class field hides an accessor costs twice as much as building the result. So the generated code
  // runs that check only when something looks wrong: the record has a different number of keys from the last record
  // that passed, or a value in the result is not the stored value.
  const generated = generateFor<Implementation>(layout.prototype, (refer, quote) => {
    const json = `{${shown.map(({ name }) => `${quote(name)}:record[${quote(name)}]`).join()}}`;
    if (all.every(({ isField }) => isField)) return `record=>(${json})`;
    const differs = shown.map(({ name, slot }) => `||json[${quote(name)}]!==record[${quote(slot)}]`).join("");
    return `(passed=>record=>{const count=Object.keys(record).length,json=${json};
      if(count!==passed${differs}){${refer(check)}(record);passed=count}return json})(-1)`;
  });
  function toJSON(record: object): object {
    check(record);
    const json: Record<string, unknown> = {};
    for (const { name } of shown) json[name] = (record as Record<string, unknown>)[name];
    return json;
  }
  return generated ?? toJSON;
}
