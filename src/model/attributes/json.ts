import { generateFor } from "../../state/class-cache.js";
import type { Implementation } from "../hot-method.js";
import { recordCheckOf } from "./checks.js";
import type { Layout } from "./layout.js";

export function prepareToJSON(layout: Layout): Implementation {
  const check = recordCheckOf(layout);
  const names = [...layout.attributes.values()].filter(({ hidden }) => !hidden).map(({ name }) => name);
  const generated = generateFor<Implementation>(layout.prototype, (refer, quote) => {
    const entries = names.map((name) => `${quote(name)}:record[${quote(name)}]`);
    return `record=>(${refer(check)}(record),{${entries.join()}})`;
  });
  return (
    generated ??
    ((record) => {
      check(record);
      const json: Record<string, unknown> = {};
      for (const name of names) json[name] = (record as Record<string, unknown>)[name];
      return json;
    })
  );
}
