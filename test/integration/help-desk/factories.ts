import { Concern } from "ts-concerns";
import { Column } from "typeorm";
import { Lifecycle } from "./lifecycle.js";

export const Sluggable = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Sluggable")
    .dependsOn(Lifecycle)
    .requires<Record<Key, string>>()
    .fields({ slug: "" })
    .privateMethods({
      makeSlug() {
        this.slug = this[key].toLowerCase().replaceAll(/\W+/g, "-");
      },
    })
    .included((host) => {
      Column("text")(host.prototype, "slug");
      host.before("save", "makeSlug", { unless: "slug" });
    }),
);

export const Taggable = Concern.factory((limit: number) =>
  Concern("Taggable")
    .dependsOn(Lifecycle)
    .body<{ tags: string[] }>((Base) => {
      class Tagged extends Base {
        static {
          this.validate((record) => record.#checkTags());
        }

        @Column("simple-json") tags: string[] = [];

        #checkTags() {
          if (this.tags.length > limit) this.errors.add("tags", "are too many");
        }
      }
      return Tagged;
    }),
);
