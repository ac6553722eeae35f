// A record's way to a database and back: callbacks, validation contexts, and writing only what has changed.
// `Table` stands in for a query builder. docs/models/request-to-row.md has the same on SQLite.
import { Concern, mix } from "ts-concerns";
import { attributesOf, Callbacks, Dirty, Fields, HALT, loadAttributes, ValidationCallbacks } from "ts-concerns/model";
import { z } from "zod";

class Table {
  readonly rows: object[] = [];

  async insert(row: object) {
    console.log("INSERT", JSON.stringify(row));
    return this.rows.push(row);
  }

  async update(id: number, columns: object) {
    console.log("UPDATE", JSON.stringify(columns));
    this.rows[id - 1] = { ...this.rows[id - 1], ...columns };
  }
}

const Persistable = Concern.factory((table: Table) =>
  Concern("Persistable")
    .dependsOn(Callbacks("save"), ValidationCallbacks, Dirty)
    .fields({ id: 0 })
    .privateMethods({
      async write() {
        // A new row needs every column, also those at their defaults and the hidden ones.
        const columns = Object.entries(attributesOf(this)).filter(([name]) => !this.id || name in this.changes);
        const sent = Object.fromEntries(columns);
        if (!this.id) this.id = await table.insert(sent);
        else if (columns.length > 0) await table.update(this.id, sent);
        // The record may have been edited during the await. That edit was not sent, so it stays a change.
        this.changesApplied(sent);
      },
    })
    .instanceMethods({
      async save() {
        if (!this.isValid(this.id ? "update" : "create")) return false;
        // HALT is truthy, so the result is compared. A bare `if` would take a halted run for success.
        return (await this.runCallbacksAsync("save", () => this.write())) !== HALT;
      },
    })
    .classMethods({
      find<Found extends { id: number }>(this: new () => Found, id: number): Found | undefined {
        const row = table.rows[id - 1];
        return row && Object.assign(loadAttributes(new this(), row), { id });
      },
    }),
);

const toCents = z.number().transform((price) => price * 100);

class Product extends mix(
  Fields({ name: { default: "" }, cents: { default: 0, schema: toCents }, supplier: { default: "us", hidden: true } }),
  Persistable(new Table()),
) {
  static {
    this.beforeValidation((product) => (product.name = product.name.trim()));
    this.validates("name", z.string().min(1, "is empty"));
    // By then the changes have been applied, so they are the previous ones.
    this.after("save", () => console.log("New price"), { if: (product) => product.previousChanges.cents });
  }
}

const lamp = new Product().assign({ cents: 12 });
console.log(await lamp.save(), lamp.errors.toJSON()); // => false { name: [ 'is empty' ] }

await lamp.assign({ name: " Lamp " }).save();
// => INSERT {"name":"Lamp","cents":1200,"supplier":"us"}
// => New price

const found = Product.find(lamp.id) ?? lamp;
console.log(found === lamp, found.cents, found.isChanged()); // => false 1200 false

const saving = found.assign({ name: "Desk lamp" }).save();
await Promise.resolve();
found.supplier = "them";
await saving; // => UPDATE {"name":"Desk lamp"}
console.log(found.changes); // => { supplier: [ 'us', 'them' ] }
