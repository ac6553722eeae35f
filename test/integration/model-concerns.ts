import { Concern } from "ts-concerns";
import { Callbacks, Validations } from "ts-concerns/model";
import { z } from "zod";

// These know nothing of either ORM. Each ORM's test binds `column` and the `save` event to it.

export type Column = { name: string; type: "text" | "integer" };

export const Stored = Concern("Stored")
  .dependsOn(Callbacks("save"), Validations)
  .classAttributes({ columns: [] as Column[] })
  .classMethods({
    column(name: string, type: Column["type"]) {
      this.columns = [...this.columns, { name, type }];
    },
  })
  .instanceMethods({
    prepareToSave() {
      this.runCallbacks("save", () => this.assertValid());
    },
  });

export const clock = { now: 0 };

export const Timestamped = Concern("Timestamped")
  .dependsOn(Stored)
  .fields({ createdAt: null as number | null, updatedAt: null as number | null })
  .instanceMethods({
    touch() {
      this.createdAt ??= clock.now;
      this.updatedAt = clock.now;
    },
  })
  .included((host) => {
    host.column("createdAt", "integer");
    host.column("updatedAt", "integer");
    host.before("save", "touch");
  });

export const Sluggable = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Sluggable")
    .dependsOn(Stored)
    .requires<Record<Key, string>>()
    .fields({ slug: "" })
    .included((host) => {
      host.column("slug", "text");
      host.before("save", (record) => (record.slug = record[key].toLowerCase().replaceAll(/\W+/g, "-")));
      host.validates("slug", z.string().min(1, "is empty"));
    }),
);

export const SoftDeletable = Concern("SoftDeletable")
  .dependsOn(Stored)
  .fields({ deletedAt: null as number | null })
  .instanceMethods({
    discard() {
      this.deletedAt = clock.now;
    },
  })
  .included((host) => host.column("deletedAt", "integer"));
