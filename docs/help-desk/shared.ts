// Concerns that any model can take.
import { Concern } from "ts-concerns";
import { Callbacks } from "ts-concerns/model";
import type { Model } from "./model.js";

export const Saving = Concern("Saving")
  .dependsOn(Callbacks("save"))
  .requires<{ save(): boolean }>()
  .body(
    (Base) =>
      class extends Base {
        override save() {
          return this.runCallbacks("save", () => super.save()) === true;
        }
      },
  );

export const Sluggable = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Sluggable")
    .dependsOn(Saving)
    .requires<Record<Key, string>>()
    .fields({ slug: "" })
    .privateMethods({
      makeSlug() {
        this.slug = this[key].toLowerCase().replaceAll(/\W+/g, "-");
      },
    })
    .included((host) => host.before("save", "makeSlug")),
);

// An exported body that returns `this` or has non-public members needs its type declared.
export interface Tags {
  tags: string[];
  tag(name: string): this;
}

export const Taggable = Concern.factory((limit: number) =>
  Concern("Taggable")
    .requires<Model>()
    .body<Tags>(
      (Base) =>
        class extends Base {
          tags: string[] = [];

          tag(name: string) {
            this.tags = [...this.tags, name].slice(-limit);
            this.record(`tagged ${name}`);
            return this;
          }
        },
    ),
);
