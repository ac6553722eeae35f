import { callParent } from "./rules/call-parent.js";
import { compareHalt } from "./rules/compare-halt.js";
import { noComputedField } from "./rules/no-computed-field.js";
import { noLateHost } from "./rules/no-late-host.js";
import { passArguments } from "./rules/pass-arguments.js";
import { typeReturnedThis } from "./rules/type-returned-this.js";

// These types are not exported, so that the `.d.ts` of a user's config writes them out and imports nothing from us.

type Rules = Record<string, { create(context: unknown): {} }>;

type FlatConfig = {
  name: string;
  plugins: Record<string, { meta: { name: string }; rules: Rules }>;
  rules: Record<string, "error">;
};

const rules: Rules = {
  "call-parent": callParent,
  "pass-arguments": passArguments,
  "compare-halt": compareHalt,
  "no-computed-field": noComputedField,
  "no-late-host": noLateHost,
  "type-returned-this": typeReturnedThis,
};

const recommended: FlatConfig = {
  name: "ts-concerns/recommended",
  plugins: {},
  rules: Object.fromEntries(Object.keys(rules).map((name) => [`ts-concerns/${name}`, "error"])),
};

/**
 * A plugin for ESLint and oxlint. It reports mistakes with concerns that compile and then go wrong.
 * In a flat config, `configs.recommended` turns on every rule.
 */
const plugin: { meta: { name: string }; rules: Rules; configs: { recommended: FlatConfig } } = {
  meta: { name: "ts-concerns" },
  rules,
  configs: { recommended },
};

// ESLint refuses two different objects under one name, so the config must hold the very object that users import.
recommended.plugins["ts-concerns"] = plugin;

export default plugin;
