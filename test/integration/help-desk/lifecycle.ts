import { Concern } from "ts-concerns";
import { Callbacks, Validations } from "ts-concerns/model";
import type { BaseEntity, SaveOptions } from "typeorm";

/** Runs validations and callbacks around TypeORM's `save`. It adds no member of its own, hence `<{}>`. */
export const Lifecycle = Concern("Lifecycle")
  .dependsOn(Callbacks("save"), Validations)
  .requires<BaseEntity>()
  .body<{}>(
    (Base) =>
      class extends Base {
        override async save(options?: SaveOptions) {
          this.assertValid();
          await this.runCallbacksAsync("save", () => super.save(options));
          return this;
        }
      },
  );
