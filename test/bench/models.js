import { z } from "zod";
import { Attributes, Callbacks, Validations } from "../../dist/model/index.js";
import { concerns, fresh, times } from "./support.js";

// One model, as each library would have it: six attributes, one of them trimmed; three rules and a custom one;
// and three steps around saving, each with a field. Each entry gives eight classes and the source of each operation.

const DEFAULTS = { name: "Ada", email: "ada@example.com", age: 36, role: "member", active: true, score: 0 };
const NAMES = Object.keys(DEFAULTS);
const schemas = { name: z.string().min(1), email: z.email(), age: z.number().min(0) };
const eight = (make) => times(8, make);

const PLAIN = {
  make: "new Class()",
  assign: "subject.assign(values)",
  json: "subject.toJSON()",
  validate: "subject.isValid()",
  save: "subject.save()",
};
const STEPS = `touch() { this.revision++; } makeSlug() { this.slug = this.name; } audit() { this.audits++; }`;
const FIELDS = `revision = 0; slug = ""; audits = 0;`;
const SAVE = `save() { if (!this.isValid()) return false; this.touch(); this.makeSlug(); this.audit(); return true; }`;

function handWritten() {
  const accessors = NAMES.map(
    (name) => `#${name} = ${JSON.stringify(DEFAULTS[name])};
      get ${name}() { return this.#${name}; }
      set ${name}(value) { this.#${name} = ${name === "name" ? "value.trim()" : "value"}; }`,
  );
  const checks = Object.keys(schemas).map(
    (name) => `{ const result = schemas.${name}.safeParse(this.#${name});
      if (!result.success) (errors ??= []).push(...result.error.issues); }`,
  );
  const source = `class {
    ${accessors.join("")} ${FIELDS} #errors = null;
    get errors() { return this.#errors ?? []; }
    assign(values) {
      ${NAMES.map((name) => `if (values.${name} !== undefined) this.${name} = values.${name};`).join("")}
      return this;
    }
    toJSON() { return { ${NAMES.map((name) => `${name}: this.#${name}`).join()} }; }
    isValid() {
      let errors = null;
      ${checks.join("")}
      if (this.#role === "admin" && !this.#active) (errors ??= []).push({ message: "must be active" });
      this.#errors = errors;
      return errors === null;
    }
    ${STEPS} ${SAVE}
  }`;
  return { ...PLAIN, classes: eight(() => fresh(source, { schemas })) };
}

function composed() {
  const { Concern, mix } = concerns;
  const saving = (name) => Concern(name).dependsOn(Callbacks("save"));
  const parts = [
    saving("Revised")
      .fields({ revision: 0 })
      .instanceMethods(fresh("{ touch() { this.revision++; } }"))
      .included((host) => host.before("save", "touch")),
    saving("Slugged")
      .fields({ slug: "" })
      .instanceMethods(fresh("{ makeSlug() { this.slug = this.name; } }"))
      .included((host) => host.before("save", "makeSlug")),
    saving("Audited")
      .fields({ audits: 0 })
      .instanceMethods(fresh("{ audit() { this.audits++; } }"))
      .included((host) => host.after("save", "audit")),
  ];
  const specs = NAMES.map(
    (name) =>
      `${name}: { default: ${JSON.stringify(DEFAULTS[name])}${name === "name" ? ", normalize: (name) => name.trim()" : ""} }`,
  );
  const source = `class extends mix(Attributes({ ${specs.join()} }), Validations, ...parts) {
    static {
      for (const [name, schema] of Object.entries(schemas)) this.validates(name, schema);
      this.validate((record) => { if (record.role === "admin" && !record.active) record.errors.add("base", "must be active"); });
    }
    save() { return this.isValid() && this.runCallbacks("save", () => true); }
  }`;
  return { ...PLAIN, classes: eight(() => fresh(source, { mix, Attributes, Validations, parts, schemas })) };
}

async function sequelize() {
  const { Sequelize, Model, DataTypes } = await import("sequelize");
  // It never connects, so it is given no driver.
  const database = new Sequelize({ dialect: "sqlite", dialectModule: {}, logging: false });
  const column = (type, name, more) => ({ type, defaultValue: DEFAULTS[name], ...more });
  const classes = eight((index) => {
    const klass = fresh(`class extends Model { ${FIELDS} ${STEPS} }`, { Model });
    const set = fresh(`function (value) { this.setDataValue("name", value.trim()); }`);
    const columns = {
      name: column(DataTypes.STRING, "name", { set, validate: { notEmpty: true } }),
      email: column(DataTypes.STRING, "email", { validate: { isEmail: true } }),
      age: column(DataTypes.INTEGER, "age", { validate: { min: 0 } }),
      role: column(DataTypes.STRING, "role"),
      active: column(DataTypes.BOOLEAN, "active"),
      score: column(DataTypes.INTEGER, "score"),
    };
    const validate = fresh(
      `{ admin() { if (this.role === "admin" && !this.active) throw new Error("must be active"); } }`,
    );
    return klass.init(columns, { sequelize: database, modelName: `Model${index}`, timestamps: false, validate });
  });
  return {
    classes,
    make: "Class.build()",
    assign: "subject.set(values)",
    json: "subject.toJSON()",
    validate: "(await subject.validate(), true)",
    save: "(await subject.validate(), subject.touch(), subject.makeSlug(), subject.audit(), true)",
  };
}

async function mongoose() {
  const { Schema, model } = (await import("mongoose")).default;
  const classes = eight((index) => {
    const custom = { validator: fresh(`function (role) { return role !== "admin" || this.active; }`) };
    const paths = {
      name: { type: String, trim: true, minLength: 1 },
      email: { type: String, match: z.regexes.email },
      age: { type: Number, min: 0 },
      role: { type: String, validate: custom },
      active: { type: Boolean },
      score: { type: Number },
    };
    for (const name of NAMES) paths[name].default = DEFAULTS[name];
    const schema = new Schema(paths, { _id: false, autoCreate: false, autoIndex: false });
    const steps = `class { ${STEPS} }`.replaceAll(/this\.(revision|audits)\+\+/g, "this.$1 = (this.$1 ?? 0) + 1");
    return model(`Model${index}`, schema.loadClass(fresh(steps)));
  });
  return {
    ...PLAIN,
    classes,
    assign: "subject.set(values)",
    validate: "(await subject.validate(), true)",
    save: "(await subject.validate(), subject.touch(), subject.makeSlug(), subject.audit(), true)",
  };
}

/** It validates and does nothing else, so the rest is a class of public fields. */
async function classValidator() {
  const { IsEmail, Min, MinLength, ValidateBy, validateSync } = await import("class-validator");
  const source = `class {
    ${NAMES.map((name) => `${name} = ${JSON.stringify(DEFAULTS[name])};`).join("")} ${FIELDS}
    assign(values) { Object.assign(this, values); this.name = this.name.trim(); return this; }
    toJSON() { return { ${NAMES.map((name) => `${name}: this.${name}`).join()} }; }
    isValid() { return validateSync(this).length === 0; }
    ${STEPS} ${SAVE}
  }`;
  const validator = { validate: (role, { object }) => role !== "admin" || object.active };
  const rules = { name: MinLength(1), email: IsEmail(), age: Min(0), role: ValidateBy({ name: "admin", validator }) };
  const classes = eight(() => fresh(source, { validateSync }));
  for (const klass of classes) for (const [name, decorate] of Object.entries(rules)) decorate(klass.prototype, name);
  return { ...PLAIN, classes };
}

export const models = {
  "hand-written": handWritten,
  "ts-concerns": composed,
  "ts-concerns, no code generation"() {
    concerns.setCodeGeneration(false);
    return composed();
  },
  Sequelize: sequelize,
  Mongoose: mongoose,
  "class-validator": classValidator,
};
