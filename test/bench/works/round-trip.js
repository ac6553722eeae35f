import { Attributes, Dirty, Fields, loadAttributes } from "../../../dist/model/index.js";
import { concerns, fresh, times } from "../support.js";

// Eight classes of six attributes that track their changes. Each call site sees one class, as in a repository or a controller.

const RECORDS = 200;
const DEFAULTS = { name: "", email: "", age: 0, role: "member", active: true, score: 0 };
const NAMES = Object.keys(DEFAULTS);
const rows = times(RECORDS, (index) => ({
  name: `Ada${index}`,
  email: "ada@example.com",
  age: 36,
  role: "admin",
  active: false,
  score: index,
}));
const bodies = times(RECORDS, (index) => ({
  _csrf: "token",
  name: `Bo${index}`,
  age: 20 + (index % 50),
  score: index,
  role: "admin",
}));
const ONLY = '["name", "age", "score"]';
const eight = (make) => times(8, make);
const each = (write) => NAMES.map(write).join("");

function handWritten() {
  const source = `class {
    ${each((name) => `${name} = ${JSON.stringify(DEFAULTS[name])};`)}
    load(row) {
      ${each((name) => `this.${name} = row.${name};`)}
      const value = { ${each((name) => `${name}: row.${name},`)} };
      return Object.defineProperty(this, "originals", { value, writable: true, configurable: true });
    }
    get changes() {
      const changes = {}, { originals } = this;
      ${each((name) => `if (!Object.is(originals.${name}, this.${name})) changes.${name} = [originals.${name}, this.${name}];`)}
      return changes;
    }
    assign(values, { only }) {
      for (const name of only) if (values[name] !== undefined) this[name] = values[name];
      return this;
    }
  }`;
  return { classes: eight(() => fresh(source)), load: "new Class().load(row)" };
}

const composed =
  (kind, isGenerated = true) =>
  () => {
    concerns.setCodeGeneration(isGenerated);
    const source = `class extends mix(kind({ ${each((name) => `${name}: { default: ${JSON.stringify(DEFAULTS[name])} },`)} }), Dirty) {}`;
    return {
      classes: eight(() => fresh(source, { mix: concerns.mix, kind, Dirty })),
      load: "loadAttributes(new Class(), row)",
    };
  };

const PICKED = `subject.set({ name: body.name, age: body.age, score: body.score })`;

async function sequelize() {
  const { Sequelize, DataTypes } = await import("sequelize");
  // It never connects, so it is given no driver.
  const database = new Sequelize({ dialect: "sqlite", dialectModule: {}, logging: false });
  const types = { string: DataTypes.STRING, number: DataTypes.INTEGER, boolean: DataTypes.BOOLEAN };
  const columns = () =>
    Object.fromEntries(
      NAMES.map((name) => [name, { type: types[typeof DEFAULTS[name]], defaultValue: DEFAULTS[name] }]),
    );
  return {
    classes: eight((index) => database.define(`Model${index}`, columns(), { timestamps: false })),
    load: "Class.build(row, { raw: true, isNewRecord: false })",
    changes: "subject.changed().length === 1",
    assign: PICKED,
  };
}

async function mongoose() {
  const { Schema, model } = (await import("mongoose")).default;
  const paths = Object.fromEntries(
    NAMES.map((name) => [name, { type: DEFAULTS[name].constructor, default: DEFAULTS[name] }]),
  );
  return {
    classes: eight((index) =>
      model(`Model${index}`, new Schema(paths, { _id: false, autoCreate: false, autoIndex: false })),
    ),
    load: "Class.hydrate(row)",
    changes: "subject.modifiedPaths().length === 1",
    assign: PICKED,
  };
}

// Each is true when the operation has had its effect. `kept` stops V8 from optimizing a result away.
const EXPRESSIONS = {
  load: ({ load }) => `(kept[index] = ${load}).score === index`,
  changes: ({ changes }) => changes ?? "(kept[index] = subject.changes).age[1] === 37",
  assign: ({ assign }) => `${assign ?? `subject.assign(body, { only: ${ONLY} })`}.score === body.score`,
  read: () => "subject.age === 37",
  write: () => "(subject.score = index + round) >= 0",
};

function job(model, { key }) {
  const loaders = model.classes.map((Class) => fresh(`(row) => ${model.load}`, { Class, loadAttributes }));
  const expression = EXPRESSIONS[key === "bytes" ? "load" : key](model);
  const inputs = `${expression.includes("row") ? "const row = rows[index];" : ""}
    ${expression.includes("body") ? `const body = bodies[(index + round) % ${RECORDS}];` : ""}`;
  const loop = `(round) => {
    let count = 0;
    for (let index = 0; index < ${RECORDS}; index++) { const subject = batch[index]; ${inputs} if (${expression}) count++; }
    return count;
  }`;
  const kept = times(RECORDS, () => null);
  const loops = model.classes.map((Class, turn) => {
    const batch = rows.map((row) => Object.assign(loaders[turn](row), { age: 37 }));
    return fresh(loop, { batch, kept, rows, bodies, Class, loadAttributes });
  });
  let round = 0;
  return {
    run: () => ((round = (round % 1000) + 1), loops.reduce((sum, run) => sum + run(round), 0)),
    expected: 8 * RECORDS,
    operations: 8 * RECORDS,
    measures: [key === "bytes" ? "size" : "time"],
    make: (index) => loaders[index % 8](rows[index % RECORDS]),
  };
}

const models = {
  "hand-written": handWritten,
  "ts-concerns `Fields`": composed(Fields),
  "ts-concerns `Attributes`": composed(Attributes),
  "ts-concerns `Fields`, no code generation": composed(Fields, false),
  Sequelize: sequelize,
  Mongoose: mongoose,
};

export default {
  title: "With `Dirty`",
  operations: [
    { key: "load", label: "`new` and load, ns" },
    { key: "bytes", label: "A loaded record, bytes" },
    { key: "changes", label: "`changes`, one of six, ns" },
    { key: "assign", label: "`assign` with `only`, three of five, ns" },
    { key: "read", label: "Reading an attribute, ns" },
    { key: "write", label: "Writing an attribute, ns" },
  ],
  contenders: Object.fromEntries(
    Object.entries(models).map(([name, define]) => [name, async (operation) => job(await define(), operation)]),
  ),
};
