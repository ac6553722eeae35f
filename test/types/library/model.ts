import { Concern, include, mix } from "ts-concerns";
import { Attributes, Callbacks, Validations } from "ts-concerns/model";
import { Timestamped } from "./core.js";

export declare const present: { "~standard": { validate(value: unknown): { value: unknown; issues?: undefined } } };

export const Saveable = Concern("Saveable")
  .dependsOn(Timestamped, Callbacks("save"), Validations)
  .instanceMethods({
    persist() {
      return this.runCallbacks("save", () => this.isValid());
    },
  })
  .included((host) => host.before("save", "touch", { unless: (record) => record.archived }));

export const Named = Concern("Named")
  .dependsOn(
    Validations,
    Attributes({
      name: { default: "", normalize: (name) => name.trim(), history: true },
      active: { default: false },
      roles: { default: (): string[] => [] },
      age: { normalize: (age: number) => Math.round(age) },
      bornOn: { default: null as Date | null },
      initial: { default: (record: { name: string }) => record.name.charAt(0), lazy: true },
      note: {},
    }),
  )
  .included((host) => host.validates("name", present));

export class User extends mix(Saveable, Named, Callbacks("login", "logout"), Attributes({ visits: { default: 0 } })) {
  email = "";
  notify() {}
  greet(_name: string) {}
  inTransaction(proceed: () => unknown) {
    proceed();
  }
}

// Macros stay typed in a factory, where the host's type is still generic.
export const Sluggable = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Sluggable")
    .dependsOn(Saveable)
    .requires<Record<Key, string>>()
    .fields({ slug: "" })
    .included((host) => {
      host.before("save", (record) => (record.slug = record[key].trim()), { if: "isValid" });
      host.validates(key, present);
      host.validates("slug", present);
      include(host, Named).validates("name", present);
    }),
);
