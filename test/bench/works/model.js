import { models } from "../models.js";
import { fresh, times } from "../support.js";

const RECORDS = 200;
const inputs = times(RECORDS, (index) => ({ name: ` Bo${index} `, age: 20 + (index % 50), score: index }));

// Each expression is true when the operation has had its effect. `kept` stops V8 from optimizing a result away.
const EXPRESSIONS = {
  make: ({ make }) => `(kept[index] = ${make}) !== null`,
  read: () => "subject.age === 36",
  write: () => "(subject.score = index + round) >= 0",
  assign: ({ assign }) => `(values = inputs[(index + round) % ${RECORDS}], ${assign}) === subject`,
  json: ({ json }) => `(kept[index] = ${json}).age === 36`,
  validate: ({ validate }) => validate,
  save: ({ save }) => save,
};

/** What must hold of the last record afterwards. */
const EFFECTS = {
  make: (_, kept) => kept.age === 36,
  write: (subject) => subject.score >= RECORDS,
  assign: (subject) => subject.name === `Bo${subject.score}`,
  save: (subject) => subject.slug === "Ada" && subject.revision > 0 && subject.audits === subject.revision,
};

function job(model, { key, isShared }) {
  const makers = model.classes.map((Class) => fresh(`() => ${model.make}`, { Class }));
  const expression = EXPRESSIONS[key === "bytes" ? "save" : key](model);
  const isAsync = expression.includes("await");
  const kept = times(RECORDS, () => null);
  const loop = `${isAsync ? "async " : ""}(round) => {
    let count = 0, values;
    for (let index = 0; index < ${RECORDS}; index++) { const subject = batch[index]; if (${expression}) count++; }
    return count;
  }`;
  const batches = makers.map((make, turn) =>
    times(RECORDS, (index) => (isShared ? makers[(index + turn) % 8] : make)()),
  );
  const loops = batches.map((batch, turn) => fresh(loop, { batch, kept, inputs, Class: model.classes[turn] }));
  const checked = (count) => (EFFECTS[key]?.(batches[7].at(-1), kept.at(-1)) === false ? -1 : count);
  const save = fresh(`${model.save.includes("await") ? "async " : ""}(subject) => ${model.save}`);

  let round = 0;
  async function runAsync() {
    let count = 0;
    for (const each of loops) count += await each(++round % 1000);
    return checked(count);
  }
  function run() {
    let count = 0;
    round = (round % 1000) + 1;
    for (const each of loops) count += each(round);
    return checked(count);
  }
  return {
    run: isAsync ? runAsync : run,
    expected: 8 * RECORDS,
    operations: 8 * RECORDS,
    measures: [key === "bytes" ? "size" : "time"],
    make: (index) => makers[index % 8](),
    use: save,
  };
}

const rows = {
  read: "Reading an attribute",
  write: "Writing an attribute",
  assign: "`assign` of three values",
  json: "`toJSON`",
  validate: "`isValid`",
  save: "Validate and save",
};

export default {
  title: "A model",
  operations: [
    { key: "make", label: "`new`, ns" },
    { key: "bytes", label: "A saved record, bytes" },
    ...Object.entries(rows).map(([key, label]) => ({ key, label: `${label}, ns`, isShared: true })),
    ...Object.entries(rows)
      .slice(0, 4)
      .map(([key, label]) => ({ key, label: `${label}, one class at each call site, ns` })),
  ],
  contenders: Object.fromEntries(
    Object.entries(models).map(([name, define]) => [name, async (operation) => job(await define(), operation)]),
  ),
};
