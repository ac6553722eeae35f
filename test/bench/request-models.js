// A model of 14 attributes as an application has them, with concerns and by hand. Each model has source of its own.
import { z } from "zod";
import {
  attributesOf,
  Callbacks,
  Dirty,
  Enum,
  Fields,
  loadAttributes,
  ValidationCallbacks,
} from "../../dist/model/index.js";
import { concerns, fresh } from "./support.js";

const { Concern, mix } = concerns;

const S = {
  name: z.string().trim(),
  email: z.string().nullable(),
  labels: z.array(z.string()),
  hasName: z.string().min(1),
  isEmail: z.email().nullable(),
  fewLabels: z.array(z.string()).max(5),
};
// Stands for the database and the outside world. `trail` is a hash of which handlers ran, in which order.
export const world = {
  trail: 0,
  sent: undefined,
  published: undefined,
  ran(step) {
    this.trail = (this.trail * 31 + step) & 0xfffffff;
  },
  async isTaken(email) {
    return email === "taken@example.com";
  },
  async audit() {
    this.ran(6);
  },
  async update(id, sent) {
    this.ran(7);
    this.sent = sent;
  },
};

/** Gives a function that defines the model with a given number. */
export function ourModels() {
  class Model extends mix(
    Fields({ id: { default: 0 }, createdAt: { default: () => new Date() }, updatedAt: { default: () => new Date() } }),
    Dirty,
    ValidationCallbacks,
    Callbacks("save", "update", "commit"),
  ) {
    load(row) {
      return loadAttributes(this, row);
    }
    attributes() {
      return attributesOf(this);
    }
    aroundSave(body) {
      return this.runCallbacksAsync("save", () => this.runCallbacksAsync("update", body));
    }
    afterCommit() {
      return this.runCallbacksAsync("commit", () => {});
    }
  }
  const Scoped = Concern("Scoped")
    .dependsOn(Fields({ accountId: { default: 0 } }))
    .included((host) => {
      host.validate((it) => {
        if (!it.accountId) it.errors.add("accountId", "is missing");
      });
      host.after("commit", () => world.ran(10), { if: (it) => it.accountId > 0 });
    });
  const Labelable = Concern("Labelable")
    .dependsOn(Fields({ labels: { default: () => [], schema: S.labels } }))
    .included((host) => {
      host.validates("labels", S.fewLabels);
      host.after("update", () => world.ran(8), { if: (it) => it.isChanged("labels") });
    });
  const Token = Concern("Token")
    .dependsOn(Fields({ token: { default: "", hidden: true } }))
    .instanceMethods({
      makeToken() {
        this.token = "new";
      },
    })
    .included((host) => host.before("save", "makeToken", { unless: "token" }));
  const Broadcasts = Concern("Broadcasts").included((host) => {
    host.after("commit", (it) => {
      world.ran(11);
      world.published = it.previousChanges;
    });
  });
  const scope = { mix, Fields, Enum, Model, Scoped, Labelable, Token, Broadcasts, S, world };
  return (i) =>
    fresh(
      `class Model${i} extends mix(
    Model,
    Fields({ name: { default: "", schema: S.name }, email: { default: null, schema: S.email }, own${i}: { default: 0 },
      blocked: { default: false }, seenAt: { default: null }, custom: { default: () => ({}) } }),
    Enum("status", ["open", "closed"]), Enum("kind", ["visitor", "lead"]), Scoped, Labelable, Token, Broadcasts,
  ) {
    static {
      this.beforeValidation((it) => { world.ran(1); it.email &&= it.email.toLowerCase(); });
      this.validates("name", S.hasName);
      this.validates("email", S.isEmail, { if: "email" });
      this.validate(async (it) => { world.ran(2); if (await world.isTaken(it.email)) it.errors.add("email", "is taken"); });
      this.validate((it) => it.errors.add("base", "cannot be imported"), { on: "import" });
      this.validate((it) => it.errors.add("status", "is blocked"), { on: "update", if: "blocked" });
      this.before("save", (it) => { world.ran(3); it.kind = "lead"; }, { if: "isVisitor" });
      this.before("save", "tidy");
      this.before("update", () => world.audit());
      this.after("save", () => world.ran(9));
    }
    tidy() { world.ran(4); }
  }`,
      scope,
    );
}

/** The same models, written out by hand. */
export function handModels() {
  const same = (a, b) => Object.is(a, b) || (a instanceof Date && b instanceof Date && a.getTime() === b.getTime());
  function check(errors, attribute, schema, value) {
    const { issues } = schema["~standard"].validate(value);
    return issues ? [...(errors ?? []), ...issues.map(({ message }) => ({ attribute, message }))] : errors;
  }
  function cast(schema, value) {
    const result = schema["~standard"].validate(value);
    if (result.issues) throw new Error("refused");
    return result.value;
  }
  const oneOf = (values, value) => {
    if (values.includes(value)) return value;
    throw new Error("refused");
  };
  const add = (errors, attribute, message) => [...(errors ?? []), { attribute, message }];
  return (i) => {
    const defaults = {
      id: "0",
      createdAt: "new Date()",
      updatedAt: "new Date()",
      name: '""',
      email: "null",
      [`own${i}`]: "0",
      blocked: "false",
      seenAt: "null",
      custom: "{}",
      status: '"open"',
      kind: '"visitor"',
      accountId: "0",
      labels: "[]",
      token: '""',
    };
    const names = Object.keys(defaults);
    const each = (write, glue = "\n") => names.map(write).join(glue);
    const casts = {
      name: "cast(S.name,",
      email: "cast(S.email,",
      labels: "cast(S.labels,",
      status: 'oneOf(["open","closed"],',
      kind: 'oneOf(["visitor","lead"],',
    };
    return fresh(
      `class Model${i} {
      ${each((n) => `${n} = ${defaults[n]};`)}
      #was = this.attributes(); #previous; #errors;
      attributes() { return { ${each((n) => `${n}: this.${n}`, ",")} }; }
      toJSON() { return { ${names
        .filter((n) => n !== "token")
        .map((n) => `${n}: this.${n}`)
        .join()} }; }
      load(row) { ${each((n) => `if ("${n}" in row) this.${n} = row.${n};`)} this.#was = this.attributes(); this.#previous = undefined; return this; }
      assign(values, { only }) {
        ${each((n) => `let _${n} = values.${n}; const takes_${n} = _${n} !== undefined && only.includes("${n}"); ${casts[n] ? `if (takes_${n}) _${n} = ${casts[n]} _${n});` : ""}`)}
        ${each((n) => `if (takes_${n}) this.${n} = _${n};`)}
        return this;
      }
      get changes() { const was = this.#was, changes = {}; ${each((n) => `if (!same(was.${n}, this.${n})) changes.${n} = [was.${n}, this.${n}];`)} return changes; }
      isChanged(name) { const was = this.#was; return name ? !same(was[name], this[name]) : ${each((n) => `!same(was.${n}, this.${n})`, "||")}; }
      changesApplied(sent) {
        const was = this.#was, previous = {};
        ${each((n) => `if ("${n}" in sent && !same(was.${n}, sent.${n})) previous.${n} = [was.${n}, sent.${n}];`)}
        this.#previous = previous;
        this.#was = { ${each((n) => `${n}: "${n}" in sent ? sent.${n} : was.${n}`, ",")} };
      }
      get previousChanges() { const copy = {}, previous = this.#previous; for (const n in previous) copy[n] = [previous[n][0], previous[n][1]]; return copy; }
      get errors() { return this.#errors ?? []; }
      async isValidAsync(context) {
        let errors;
        world.ran(1); this.email &&= this.email.toLowerCase();
        if (!this.accountId) errors = add(errors, "accountId", "is missing");
        errors = check(errors, "labels", S.fewLabels, this.labels);
        errors = check(errors, "name", S.hasName, this.name);
        if (this.email) errors = check(errors, "email", S.isEmail, this.email);
        world.ran(2); if (await world.isTaken(this.email)) errors = add(errors, "email", "is taken");
        if (context === "import") errors = add(errors, "base", "cannot be imported");
        if (context === "update" && this.blocked) errors = add(errors, "status", "is blocked");
        this.#errors = errors;
        return !errors;
      }
      tidy() { world.ran(4); }
      async aroundSave(body) {
        if (!this.token) this.token = "new";
        if (this.kind === "visitor") { world.ran(3); this.kind = "lead"; }
        this.tidy();
        await world.audit();
        const result = await body();
        if (this.isChanged("labels")) world.ran(8);
        world.ran(9);
        return result;
      }
      async afterCommit() { if (this.accountId > 0) world.ran(10); world.ran(11); world.published = this.previousChanges; }
    }`,
      { S, world, same, check, cast, oneOf, add },
    );
  };
}
