import { type AnyConcern, Concern, mix, type Mixed } from "ts-concerns";

// Constructor arguments and maps that add up, and the statics of a body.

export class Connection {
  static scheme() {
    return "https";
  }
  constructor(readonly options: { url: string }) {}
}

export const Unlocked = Concern("Unlocked")
  .requiresArguments<[options: { key: string }]>()
  .body(
    (Base) =>
      class extends Base {
        key: string;
        constructor(options: { key: string }) {
          super(options);
          this.key = options.key;
        }
      },
  );
export const Patient = Concern("Patient").requiresArguments<[options?: { retries?: number }, label?: string]>();
export const Signed = Concern("Signed").dependsOn(Unlocked).requiresArguments<[options: { secret: string }]>();
export const Seeded = Concern.factory(<Seed>() => Concern("Seeded").requiresArguments<[options: { seed: Seed }]>());

export function withKey<Base extends new (...args: any[]) => object>(base: Base): Mixed<Base, [typeof Unlocked]> {
  return mix(base, Unlocked);
}
export function seededClient<Seed>(seed: Seed): { key: string } {
  return new (mix(Connection, Unlocked, Seeded<Seed>()))({ url: "", key: "", seed });
}

export declare class Emitting {
  readonly events: {};
  on<Name extends keyof this["events"]>(name: Name, listener: (payload: this["events"][Name]) => void): void;
}
export const Emitter = Concern("Emitter").body<Emitting>(
  (Base) =>
    class extends Base {
      declare readonly events: {};
      on() {}
    },
);
export const Retried = Concern("Retried")
  .dependsOn(Emitter)
  .body(
    (Base) =>
      class extends Base {
        declare readonly events: { retry: number };
      },
  );
export const Remembered = Concern.factory(<Key>() =>
  Concern("Remembered")
    .dependsOn(Emitter)
    .body<{ readonly events: { hit: Key } }>(
      (Base) =>
        class extends Base {
          declare readonly events: { hit: Key };
        },
    ),
);
export const Resilient = Concern.factory(<Key>() => Concern("Resilient").dependsOn(Retried, Remembered<Key>()));

// A member whose type is a parameter is declared again, and the concern is then used while that is still open.
export const Boxed = Concern.factory(<Value>(first: Value) => {
  const Inner = Concern("Inner")
    .body<{ value: Value }>(
      (Base) =>
        class extends Base {
          value = first;
        },
    )
    .body<{ value: Value }>(
      (Base) =>
        class extends Base {
          override value = first;
        },
    );
  return Concern("Boxed").dependsOn(Emitter, Inner);
});

export declare class Findings {
  static defaults: { retries: number };
  static lookUp(id: number): Findings;
  static lookUp(ids: number[]): Findings[];
  static counted(): [first: Findings, count: number];
  isFound: boolean;
}
export const Findable = Concern("Findable").body<Findings, typeof Findings>(
  (Base) =>
    class Found extends Base {
      static defaults = { retries: 3 };
      static lookUp(id: number): Found;
      static lookUp(ids: number[]): Found[];
      static lookUp(ids: number | number[]) {
        return Array.isArray(ids) ? [new this()] : new this();
      }
      static counted(): [Found, number] {
        return [new this(), 1];
      }
      isFound = true;
    },
);
export const Limiting = Concern("Limiting").body(
  (Base) =>
    class extends Base {
      static limits = { retries: 3, codes: [500] };
    },
);

// Generic code that uses none of this keeps its types.
export function withBody<Members extends object>(concern: Concern<Members>) {
  return concern.body((Base) => Base);
}
export function urlOf<Members extends object>(Host: Mixed<typeof Connection, [Concern<Members>]>): string {
  return new Host({ url: "" }).options.url;
}
export function baseOf<Any extends AnyConcern>(Host: Mixed<typeof Connection, [Any]>): typeof Connection {
  return Host;
}
