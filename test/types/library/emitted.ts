import { Concern, mix } from "ts-concerns";
import { Fields, type InputsOf } from "ts-concerns/model";

// Types that the compiler spells out in declarations, where it can leave a name or a key that means nothing there.

export class Hamper<Item> {
  item?: Item;
  static made = 0;
  constructor(readonly size: { size: number }) {}
}
const Keyed = Concern("Keyed").requiresArguments<[options: { key: string }]>();
export class TextHamper extends mix(Hamper<string>, Keyed) {}
export const KeyedHamper = mix(Hamper<string>, Keyed);

declare const fromText: {
  "~standard": { types?: { input: string; output: number }; validate(value: unknown): object };
};
export class Tally extends mix(Fields({ count: { default: 0, schema: fromText } })) {}
export const payloadFor = <Row extends Tally>(_row: Row, values: InputsOf<Row>) => values;

export const Stamping = <Statics extends object>() =>
  Concern("Stamping")
    .requires<{}, Statics>()
    .mixin(
      (Base: new (...args: any[]) => {}) =>
        class extends Base {
          static stamp = "";
        },
    );
