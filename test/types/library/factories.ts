import { type AnyConcern, Concern, type ConcernFactory, type ConcernPart, type InstanceOf } from "ts-concerns";
import { Dirty, Field, Fields, Validations } from "ts-concerns/model";

// Factories with a field that an argument names, and concerns with options.

export interface Casts<Input, Output> {
  readonly "~standard": {
    readonly types?: { readonly input: Input; readonly output: Output };
    readonly validate: (value: unknown) => unknown;
  };
}

export const Clicked = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Clicked")
    .field(key, 0)
    .instanceMethods({
      isUsed() {
        return this[key] > 0;
      },
      use() {
        // The compiler refuses to write through a generic key on `this`.
        const self: Record<Key, number> = this;
        self[key]++;
      },
    }),
);

export const Tokened = Concern.factory(<Name extends string>(name: Name) =>
  Concern("Tokened")
    .dependsOn(Field(name, { default: "", hidden: true }))
    .instanceMethods({
      hasToken() {
        return this[name].length > 0;
      },
    }),
);

// A name that is still open stands beside other dependencies, and beside another such name.
export const Attached = Concern.factory(<Name extends string>(name: Name) =>
  Concern("Attached")
    .dependsOn(Dirty, Field(name, { default: "" }), Field(`${name}Size`, { default: 0 }))
    .field(`${name}Length`, (self) => {
      // Of two open names, the compiler cannot tell which one a key is. A type with one of them tells it.
      const own: Record<Name, string> = self;
      return own[name].length;
    })
    .dependsOn(Validations),
);

export const Listed = Concern.factory(<Name extends string>(name: Name) => Field(name, { default: (_record) => [""] }));

// The value's type is a parameter too.
export const Chosen = Concern.factory(
  <Name extends string, Choice extends string>(name: Name, first: Choice, schema: Casts<string, Choice>) =>
    Concern("Chosen")
      .dependsOn(Field(name, { default: first, schema }))
      .field(`${name}Before`, first)
      .instanceMethods({
        choice(): Choice {
          return this[name];
        },
      }),
);

export const Snapping = Concern("Snapping")
  .options<{ grid?: number }>()
  .fields({ grid: (_, options) => options.grid ?? 10 });

export const Captioned = Concern("Captioned")
  .dependsOn(Snapping)
  .options<{ caption: string }>()
  .field("caption", (self, options) => `${options.caption} at ${options.grid ?? self.grid}`);

export const Preset = Concern.factory(<Key extends string, Value>(key: Key, fallback: () => Value) =>
  Concern("Preset")
    .options<Partial<Record<Key, Value>>>()
    .field(key, (_, options) => options[key] ?? fallback()),
);

export const Remembering = Concern.factory(<Options extends object>() =>
  Concern("Remembering")
    .options<Options>()
    .fields({ given: (_, options) => options }),
);

// Generic code that uses none of this keeps its types.
export function withOwner<Rules extends object>(concern: ConcernPart<{}, {}, {}, {}, never, {}, Rules>): void {
  concern.fields({ owner: (self) => self });
}
export function factoryOf<Build extends (...args: never[]) => AnyConcern>(build: Build): ConcernFactory<Build> {
  return Concern.factory(build);
}
export function membersOf<Of extends AnyConcern>(instance: InstanceOf<Of>): Of["~shape"]["instance"] {
  return instance;
}

// Its declaration must keep `Schema`, and not the constraint, or the host's inputs would be `unknown`.
export const Costed = Concern.factory(<Schema extends Casts<unknown, unknown>>(schema: Schema) =>
  Fields({ price: { schema } }),
);

const Limited = Concern.factory((limit: number) => Concern("Limited").fields({ limit }));
export const HandMade: ConcernFactory<(limit: number) => Concern<{ limit: number }>> = Object.assign(
  Object.setPrototypeOf((limit: number) => Limited(Math.abs(limit)), null) as (
    limit: number,
  ) => ReturnType<typeof Limited>,
  { [Symbol.hasInstance]: (value: unknown): value is { limit: number } => value instanceof Limited },
);

// For a concern that is a type parameter, `InstanceOf` is the same as reading its shape.
export const fromShape = <Of extends AnyConcern>(value: Of["~shape"]["instance"]): InstanceOf<Of> => value;
export const toShape = <Of extends AnyConcern>(value: InstanceOf<Of>): Of["~shape"]["instance"] => value;

// While a concern's rules are a type parameter, a function with an optional second parameter still fits.
const makeId = (_owner?: unknown, size = 8) => "0".repeat(size);
export function addId<Rules extends object>(concern: ConcernPart<{}, {}, {}, {}, never, {}, Rules>): void {
  concern.fields({ id: makeId });
}
