import { Concern } from "ts-concerns";
import { Callbacks, Validations } from "ts-concerns/model";
import type { BaseEntity } from "typeorm";

/** Runs validations and callbacks around TypeORM's `save`. */
export const Lifecycle = Concern("Lifecycle")
  .dependsOn(Callbacks("save"), Validations)
  .requires<BaseEntity>()
  .overrides((parent) => ({
    async save(options) {
      this.assertValid();
      await this.runCallbacksAsync("save", () => parent.save.call(this, options));
      return this;
    },
  }));
