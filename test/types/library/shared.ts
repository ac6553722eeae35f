import { Concern, Configurable, mix } from "ts-concerns";
import { DoubleDispatch, DoubleDispatchByClassName, Visitable } from "ts-concerns/dispatch";
import { Attributes, Callbacks, Dirty, Enum, Fields, ValidationCallbacks, Validations } from "ts-concerns/model";

// A base and a concern that both have every shipped concern. Each side gives the factories arguments of its own.

export const SHARED = [
  Dirty,
  Validations,
  ValidationCallbacks,
  DoubleDispatch,
  DoubleDispatchByClassName,
  Visitable,
] as const;

export class Timepiece extends mix(
  Fields({ id: { default: 0 } }),
  Attributes({ title: { default: "" } }),
  Enum("stage", ["draft"]),
  Callbacks("save"),
  Configurable({ table: "" }),
  ...SHARED,
) {}

export const TIMING = [
  Fields({ at: { default: 0 } }),
  Attributes({ zone: { default: "" } }),
  Enum("pace", ["slow"]),
  Callbacks("tick"),
  Configurable({ interval: 1 }),
  ...SHARED,
] as const;

export const Clocked = Concern("Clocked").dependsOn(...TIMING);
export const Winding = Clocked.body(
  (Base) =>
    class extends Base {
      wind(): number {
        return this.at;
      }
    },
);

// A body declares a getter again whose type has no keys while `Item` is open. It must not pass for an empty map.

export interface Pointing<Item> {
  get current(): Item | undefined;
}
export const Pointer = Concern.factory(<Item>() =>
  Concern("Pointer")
    .fields({ items: (): Item[] => [] })
    .instanceMethods<Pointing<Item>>({
      get current(): Item | undefined {
        return this.items[0];
      },
    }),
);
export const Guarded = Concern.factory(<Item>() =>
  Concern("Guarded")
    .dependsOn(Pointer<Item>())
    .body(
      (Base) =>
        class extends Base {
          override get current(): Item | undefined {
            return super.current;
          }
        },
    ),
);
export interface Rewinding<Item> extends Pointing<Item> {
  rewind(): Item[];
}
export const Rewindable = Concern.factory(<Item>() =>
  Concern("Rewindable")
    .dependsOn(Pointer<Item>())
    .body<Rewinding<Item>>(
      (Base) =>
        class extends Base {
          rewind() {
            return this.items;
          }
        },
    ),
);
export const Loose = Concern.factory(<Item>(first: Item) =>
  Concern("Loose")
    .instanceMethods<{ readonly orNull: Item | null; readonly orObject: Item | object }>({
      orNull: null,
      get orObject() {
        return first;
      },
    })
    .body(
      (Base) =>
        class extends Base {
          override readonly orNull: Item | null = first;
          override readonly orObject: Item | object = first;
        },
    ),
);
export function validatedPointer<Item>(first: Item) {
  return mix(Guarded<Item>(), Validations, Loose(first));
}
