import { Concern, Configurable, mix } from "ts-concerns";
import { Attributes } from "ts-concerns/model";

export const Phased = Concern.factory(<State extends string>(first: State, _last: State) =>
  Concern("Phased")
    .fields({ phase: first, before: null as State | null, visits: (): State[] => [] })
    .instanceMethods({
      moveTo(next: State): State {
        this.before = this.phase;
        return (this.phase = next);
      },
    }),
);

export const Tallied = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Tallied").dependsOn(Attributes({ [key]: { default: 0 } } as Record<Key, { default: number }>)),
);

export const Secret = Concern.factory(<Key extends string>(key: Key) =>
  Attributes({ [key]: { default: () => [""], hidden: true }, hint: { default: "" } } as Record<
    Key,
    { default: () => string[]; hidden: true }
  > & { hint: { default: string } }),
);

const membersFor = <Key extends string>(key: Key) => ({ [key]: () => 1 }) as Record<Key, () => number>;
export const Numbered = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Numbered")
    .instanceMethods(() => membersFor(key))
    .classMethods(() => membersFor(key)),
);
export const Enumerated = Concern.factory(<Key extends string>(key: Key) =>
  Concern("Enumerated").instanceMethods(membersFor(key)),
);

export class Builder {
  where(): this {
    return this;
  }
}
export class Table {
  static query() {
    return new Builder();
  }
  static async load() {
    return { id: 1 };
  }
}
const Widening = Concern("Widening").requires<{}, Pick<typeof Table, "query" | "load">>();
export const Drafts = Widening.classMethods((parent) => ({
  query() {
    return Object.assign(parent.query.call(this), { drafts: (): number => 1 });
  },
  async load() {
    return { ...(await parent.load.call(this)), isDraft: true };
  },
}));
export const Newest = Widening.classMethods((parent) => ({
  query() {
    return Object.assign(parent.query.call(this), { newest: (): string => "" });
  },
  async load() {
    return { ...(await parent.load.call(this)), age: 0 };
  },
}));

// Declarations spell the statics of a class that has no name out, and so have to name what `configure` takes.
export const Tuned = class extends mix(Configurable({ page: { size: 20, tags: new Set<string>() } })) {};
// oxlint-disable-next-line typescript/unbound-method -- only its type matters
export const { configure } = Tuned;
