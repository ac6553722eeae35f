// Chainable, lazy query scopes on an iterable.
import { Concern, mix } from "ts-concerns";

class Relation<Row> {
  constructor(readonly rows: Iterable<Row>) {}
}

// A declared interface lets `this` stand for the host, so scopes from different concerns chain.
interface Query<Row> extends Iterable<Row> {
  where(test: (row: Row) => boolean): this;
}

const Queryable = Concern.factory(<Row>() =>
  Concern("Queryable")
    .requires<Relation<Row>>()
    .instanceMethods<Query<Row>>({
      *[Symbol.iterator]() {
        yield* this.rows;
      },
      where(test) {
        const { rows } = this;
        return new this.constructor({
          *[Symbol.iterator]() {
            for (const row of rows) if (test(row)) yield row;
          },
        });
      },
    }),
);

interface Post {
  id: number;
  draft: boolean;
}

interface PublishedScope {
  published(): this;
}

const Publishing = Concern("Publishing")
  .dependsOn(Queryable<Post>())
  .instanceMethods<PublishedScope>({
    published() {
      return this.where((post) => !post.draft);
    },
  });

class Posts extends mix(Relation<Post>, Publishing) {
  after(id: number) {
    return this.where((post) => post.id > id);
  }
}

function* endlessPosts() {
  for (let id = 1; ; id++) yield { id, draft: id % 2 === 0 };
}

const [first, second] = new Posts(endlessPosts()).published().after(4);
console.log(first.id, second.id); // => 5 7
