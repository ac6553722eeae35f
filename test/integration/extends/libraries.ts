import { mock } from "node:test";
import * as mikro from "@mikro-orm/better-sqlite";
import { Expose, instanceToPlain, plainToInstance, Transform } from "class-transformer";
import { IsEmail, MinLength, validateSync } from "class-validator";
import { ReactiveElement } from "lit";
import { property } from "lit/decorators/property.js";
import { action, autorun, computed, makeObservable, observable } from "mobx";
import sinon from "sinon";
import * as typeorm from "typeorm";
import { type Body, type Case, inFromClass, inParts } from "./forms.js";

const greeter = () =>
  class Greeter {
    greet() {
      return "real";
    }
    static make() {
      return "real";
    }
  };
const relaying: Body = (Parent) =>
  class extends Parent {
    relay() {
      return this.greet();
    }
  };

export const LIBRARIES: Record<string, Case> = {
  "TypeORM: columns and listeners of the base and of a body": {
    async observe(join) {
      class Row {
        @typeorm.PrimaryGeneratedColumn() id!: number;
        @typeorm.Column("text") owner = "";
        @typeorm.BeforeInsert() claim() {
          this.owner = "ada";
        }
      }
      const stamped: Body = (Parent) => {
        class Stamped extends Parent {
          @typeorm.Column("text") stamp = "today";
        }
        return Stamped;
      };
      @typeorm.Entity()
      class Letter extends join(Row, stamped) {}
      const options = { type: "better-sqlite3", database: ":memory:", synchronize: true } as const;
      const database = await new typeorm.DataSource({ ...options, entities: [Letter] }).initialize();
      await database.manager.save(new Letter());
      return database.query("SELECT * FROM letter").finally(() => database.destroy());
    },
    expected: [{ id: 1, owner: "ada", stamp: "today" }],
    differs: inFromClass({ listed: "registry", gives: [{ id: 1, owner: "ada" }] }),
  },
  "MikroORM: columns of the base and of a body": {
    async observe(join) {
      mikro.MetadataStorage.clear();
      @mikro.Entity({ abstract: true })
      class Row {
        @mikro.PrimaryKey({ type: "integer" }) id!: number;
        @mikro.Property({ type: "text" }) owner = "ada";
      }
      const stamped: Body = (Parent) => {
        @mikro.Entity({ abstract: true })
        class Stamped extends Parent {
          @mikro.Property({ type: "text" }) stamp = "today";
        }
        return Stamped;
      };
      @mikro.Entity()
      class Letter extends join(Row, stamped) {}
      const orm = await mikro.MikroORM.init({ dbName: ":memory:", entities: [Letter] });
      await orm.schema.createSchema();
      await orm.em.fork().persist(new Letter()).flush();
      return orm.em.execute("SELECT * FROM letter").finally(() => orm.close());
    },
    expected: [{ id: 1, owner: "ada", stamp: "today" }],
    differs: inFromClass({ listed: "registry", gives: [{ id: 1, owner: "ada" }] }),
  },
  "Lit: reactive properties declared by `properties`": {
    observe(join) {
      const having =
        (name: string): Body =>
        (Parent) =>
          class extends Parent {
            static properties = { [name]: {} };
          };
      return class extends join(having("base")(ReactiveElement), having("a"), having("b")) {}.observedAttributes;
    },
    expected: ["base", "a", "b"],
  },
  "Lit: a decorator that calls the class": {
    observe(join) {
      class Base extends ReactiveElement {
        @property() declare base: string;
      }
      const opening: Body = (Parent) => {
        // The decorator needs Lit's statics, so a class for fromClass has to extend an element too.
        class Opening extends (Parent === Object ? ReactiveElement : Parent) {}
        property()(Opening.prototype as any, "open");
        return Opening;
      };
      return class extends join(Base, opening) {}.observedAttributes;
    },
    expected: ["base", "open"],
    refused: inParts("NO_HOST"),
    differs: { "fromClass of unrelated classes": { listed: "replaced", gives: ["open"] } },
  },
  "MobX: own and inherited actions, getters and fields": {
    observe(join) {
      class Counter {
        count = 0;
        increment() {
          this.count++;
        }
        get twice() {
          return this.count * 2;
        }
      }
      const resetting: Body = (Parent) =>
        class extends Parent {
          reset() {
            this.count = 0;
          }
        };
      const annotations = { count: observable, increment: action, reset: action, twice: computed };
      const counter = makeObservable(new (join(Counter, resetting))(), annotations);
      const seen: number[] = [];
      const stop = autorun(() => seen.push(counter.twice));
      counter.increment();
      counter.reset();
      stop();
      return seen;
    },
    expected: [0, 2, 0],
  },
  "class-transformer: exposed names and transforms": {
    observe(join) {
      class Named {
        @Expose({ name: "full_name" }) name = "";
      }
      const shouting: Body = (Parent) => {
        class Shouting extends Parent {
          @Transform(({ value }) => value.toUpperCase()) motto = "";
        }
        return Shouting;
      };
      const plain = instanceToPlain(plainToInstance(join(Named, shouting), { full_name: "Ada", motto: "go" }));
      return [Reflect.get(plain, "full_name"), Reflect.get(plain, "motto")];
    },
    expected: ["Ada", "GO"],
    differs: inFromClass({ listed: "registry", gives: ["Ada", "go"] }),
  },
  "class-validator: rules of the base and of a body": {
    observe(join) {
      class Named {
        @MinLength(1) name = "";
      }
      const contactable: Body = (Parent) => {
        class Contactable extends Parent {
          @IsEmail() email = "";
        }
        return Contactable;
      };
      return new Set(validateSync(new (join(Named, contactable))()).map((error) => error.property));
    },
    expected: new Set(["name", "email"]),
  },
  "sinon: stubbing an inherited method, on an instance, the class and the base": {
    observe(join) {
      const Base = greeter();
      const Host = join(Base, relaying);
      const host = new Host();
      const stub = sinon.stub(host, "greet").returns("stub");
      sinon.stub(Host, "make").returns("static");
      const seen = [host.relay(), stub.callCount, Host.make()];
      sinon.restore();
      sinon.stub(Base.prototype, "greet").returns("base");
      seen.push(host.relay());
      sinon.restore();
      return [...seen, host.relay()];
    },
    expected: ["stub", 1, "static", "base", "real"],
  },
  "node:test: mocking an inherited method": {
    observe(join) {
      const host = new (join(greeter(), relaying))();
      mock.method(host, "greet", () => "mock");
      return host.relay();
    },
    expected: "mock",
  },
};
