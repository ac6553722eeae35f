// Concerns that any model can take.
import { Concern } from "ts-concerns";
import { Callbacks } from "ts-concerns/model";

export const Saving = Concern("Saving")
  .dependsOn(Callbacks("save"))
  .requires<{ save(): boolean }>()
  .overrides((parent) => ({
    save() {
      return this.runCallbacks("save", () => parent.save.call(this)) === true;
    },
  }));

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

export const Taggable = Concern.factory((limit: number) =>
  Concern("Taggable")
    .fields({ tags: (): string[] => [] })
    .instanceMethods({
      tag(name: string) {
        this.tags = [...this.tags, name].slice(-limit);
      },
    }),
);
