// One PATCH request with no database, and some of its steps. Eight models over one base class go through one handler.
import { deepStrictEqual } from "node:assert";
import { HALT } from "../../../dist/model/index.js";
import { handModels, ourModels, world } from "../request-models.js";
import { BATCH, concerns, fresh, times } from "../support.js";

const MODELS = 8;
const [THEN, NOW] = [new Date(1e12), new Date(2e12)];
const BODY = JSON.parse('{"name":" Grace ","email":"Grace@Example.com","status":"closed","id":99}');
const SENT = { updatedAt: NOW, name: "Grace", email: "grace@example.com", status: "closed", kind: "lead" };
const TRAIL = [1, 2, 3, 4, 6, 7, 9, 10, 11].reduce((trail, step) => (trail * 31 + step) & 0xfffffff, 0);

function routesOf(defineModel) {
  const rowOf = (index, more) =>
    fresh(
      `{ id: 7, createdAt: THEN, updatedAt: THEN, name: "Ada", email: "ada@example.com", own${index}: 1, ${more} }`,
      { THEN },
    );
  const rest = `blocked: false, seenAt: null, custom: { plan: "pro" }, status: "open", kind: "visitor", accountId: 3, labels: ["vip"], token: "secret"`;
  return times(MODELS, (index) => ({
    Model: defineModel(index),
    row: rowOf(index, rest),
    partialRow: rowOf(index, ""),
  }));
}

// The application's own code, which is the same for every contender.
async function write(record) {
  if (record.isChanged()) record.updatedAt = NOW;
  const [all, sent] = [record.attributes(), {}];
  for (const name in record.changes) sent[name] = all[name];
  await world.update(record.id, sent);
  record.changesApplied(sent);
}

async function request({ Model, row }, body) {
  const record = new Model().load(row).assign(body, { only: ["name", "email", "status", "labels"] });
  if (!(await record.isValidAsync("update"))) return [...record.errors];
  if ((await record.aroundSave(() => write(record))) === HALT) throw new Error("halted");
  await record.afterCommit();
  return record.toJSON();
}

/** Checks the response, the row that was written, the changes that were published and the order of the handlers. */
async function verify(route) {
  world.trail = 0;
  const { token: _hidden, ...shown } = route.row;
  const changes = Object.fromEntries(Object.keys(SENT).map((name) => [name, [route.row[name], SENT[name]]]));
  deepStrictEqual(await request(route, BODY), { ...shown, ...SENT });
  deepStrictEqual([world.trail, world.sent, world.published], [TRAIL, SENT, changes]);
}

/** A job that takes one step for a batch of records. The records are kept, so that none can be optimized away. */
function batchOf(routes, step, expectedId) {
  const records = times(BATCH, (index) => new routes[index % MODELS].Model());
  function run() {
    for (let index = 0; index < BATCH; index++) records[index] = step(routes[index % MODELS], records[index]);
    return records[0].id;
  }
  return { run, expected: expectedId, operations: BATCH };
}

/** A job that weighs a loaded, valid record after `use`. */
function weighing(routes, use) {
  const make = (index) => new routes[index % MODELS].Model().load(routes[index % MODELS].row);
  const validateAndUse = async (record) => deepStrictEqual([await record.isValidAsync(), use(record)], [true, []]);
  return { ...batchOf(routes, (_, record) => record, 0), measures: ["size"], make, use: validateAndUse };
}

const JOBS = {
  async "A whole request, ns"(routes) {
    for (const route of routes) await verify(route);
    async function run() {
      let saved = 0;
      for (let index = 0; index < BATCH; index++)
        if ((await request(routes[index % MODELS], BODY)).kind === "lead") saved++;
      return saved;
    }
    return { run, expected: BATCH, operations: BATCH };
  },
  "`new`, ns": (routes) => batchOf(routes, ({ Model }) => new Model(), 0),
  "`new` and loading a row, ns": (routes) => batchOf(routes, ({ Model, row }) => new Model().load(row), 7),
  "Loading a full row, ns": (routes) => batchOf(routes, ({ row }, record) => record.load(row), 7),
  "Loading 6 of the 14 columns, ns": (routes) =>
    batchOf(routes, ({ partialRow }, record) => record.load(partialRow), 7),
  "A valid record, bytes": (routes) => weighing(routes, () => []),
  "The same once its errors were read, bytes": (routes) =>
    weighing(routes, ({ errors }) => errors.on?.("name") ?? errors),
};

const contender =
  (models, isGenerated = true) =>
  ({ label }) => {
    concerns.setCodeGeneration(isGenerated);
    return JOBS[label](routesOf(models()));
  };

export default {
  title: "A model of 14 attributes",
  // So much code takes part that V8 needs longer than usual to optimize it.
  warmUpMs: 1500,
  operations: Object.keys(JOBS).map((label) => ({ label })),
  contenders: {
    "hand-written": contender(handModels),
    "ts-concerns": contender(ourModels),
    "no code generation": contender(ourModels, false),
  },
};
