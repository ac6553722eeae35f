// `belongs_to`, also on a model that refers to itself, and a shared scope that returns a relation.
import { Concern, mix } from "ts-concerns";
import { Field, Fields } from "ts-concerns/model";
import { z } from "zod";

const table: Model[] = [];

export class Relation<Row> {
  constructor(readonly rows: Row[]) {}

  where(test: (row: Row) => boolean) {
    return new Relation(this.rows.filter(test));
  }
}

// The class of some model. A static that takes it as `this` gives the records of the class that was called.
export type ModelClass<Row extends Model> = (new () => Row) & Pick<typeof Model, "all">;

export class Model {
  id = 0;

  static all<Row extends Model>(this: new () => Row): Relation<Row> {
    return new Relation(table.flatMap((row) => (row instanceof this ? [row] : [])));
  }

  static find<Row extends Model>(this: ModelClass<Row>, id: number): Row | undefined {
    return this.all().where((row) => row.id === id).rows[0];
  }

  save() {
    this.id ||= table.push(this);
    return this;
  }
}

const ID = z.coerce.number().int().positive().nullable();

// It takes a finder and not a class, and `Target` has no constraint. To check either, the compiler would need the base of
// a class that it is still defining (TS2506).
export const BelongsTo = Concern.factory(
  <Name extends string, Target>(name: Name, find: (id: number) => Target | undefined) => {
    const key: `${Name}Id` = `${name}Id`;
    return Concern("BelongsTo")
      .dependsOn(Field(key, { default: null, schema: ID }))
      .accessors<Record<Name, Target | undefined>>([name], () => ({
        get() {
          // The compiler cannot look up a key such as `${Name}Id` on `this`, but it can on a type that has only that key.
          const self: Record<typeof key, number | null> = this;
          const id = self[key];
          return id === null ? undefined : find(id);
        },
        set(target) {
          const id: unknown = target ? Reflect.get(Object(target), "id") : null;
          if (target && !id) throw new TypeError(`Save the ${name} before you assign it.`);
          Reflect.set(this, key, id);
        },
      }));
  },
);

// A scope that names no model is generic over `this`, so that each host gets a relation of its own records.
export const Paged = Concern("Paged")
  .requires<Model, typeof Model>()
  .classMethods({
    after<Row extends Model>(this: ModelClass<Row>, id: number): Relation<Row> {
      return this.all().where((row) => row.id > id);
    },
  });

class Author extends mix(Model, Fields({ name: { default: "" } }), Paged) {}

// Write each finder's return type, or the compiler works it out from the class that is being defined (TS7023).
class Comment extends mix(
  Model,
  BelongsTo("author", (id): Author | undefined => Author.find(id)),
  BelongsTo("parent", (id): Comment | undefined => Comment.find(id)),
  Paged,
) {}

const first = new Comment().assign({ authorId: new Author().assign({ name: "Ada" }).save().id }).save();
const reply = new Comment();
reply.parent = first;
reply.save();

console.log(reply.toJSON()); // => { authorId: null, parentId: 2 }
console.log(Comment.after(first.id).rows.map((comment) => comment.parent?.author?.name)); // => [ 'Ada' ]
