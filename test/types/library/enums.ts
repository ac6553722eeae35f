import { Concern, mix } from "ts-concerns";
import { type Assigning, Enum, Fields, type InputsOf, ValidationCallbacks } from "ts-concerns/model";

declare const fromText: {
  "~standard": { types?: { input: string; output: boolean }; validate(value: unknown): object };
};

export class Persisted extends mix(
  Fields({ id: { default: 0 }, locked: { default: false, schema: fromText } }),
  ValidationCallbacks,
) {
  static create<Row extends Persisted>(this: new () => Row, values: InputsOf<Row>): Row {
    return new this().assign(values);
  }
  static build<Row extends Persisted, Known>(this: new () => Assigning<Row, Known>, values: InputsOf<Row, Known>): Row {
    return new this().assign(values);
  }
  static first<Row extends Persisted>(this: (new () => Row) & Pick<typeof Persisted, "build">): Row {
    return this.build({ id: 1, locked: "yes" });
  }
  update<Self extends Persisted, Known>(this: Assigning<Self, Known>, values: InputsOf<Self, Known>): Self {
    return this.assign(values);
  }
  lock() {
    return this.update({ locked: "yes" });
  }
}

export const Moderated = Concern("Moderated")
  .dependsOn(Enum("review", ["open", "done"], { nullable: true, prefix: "review" }), ValidationCallbacks)
  .requires<Persisted>()
  .instanceMethods({
    approve() {
      return this.update({ review: "done", locked: "yes" }).isReviewDone;
    },
  })
  .included((host) => host.afterValidation("approve", { if: "isReviewOpen", on: "publish" }));

export const Cycling = Concern.factory(
  <Name extends string, Value extends string>(name: Name, values: readonly [Value, ...Value[]]) =>
    Concern("Cycling")
      .dependsOn(Enum(name, values))
      .instanceMethods({
        rewind(): Value {
          const record: Record<Name, Value> = this;
          return (record[name] = values[0]);
        },
      }),
);

/** Its declaration has to name the type that joins the words, since the values are still open. */
export const Channelled = Concern.factory(<const Value extends string>(values: readonly Value[]) =>
  Concern("Channelled").dependsOn(Enum("channel", values, { camelCase: true })),
);
