import { Concern } from "ts-concerns";

export declare class Emitting {
  readonly events: {};
  on<Name extends keyof this["events"]>(name: Name, listener: (payload: this["events"][Name]) => void): this;
  protected emit<Name extends keyof this["events"]>(name: Name, payload: this["events"][Name]): void;
}

export const Eventful = Concern("Eventful").body<Emitting>((Base) => class extends Base {
  declare readonly events: {};
  // As a method, `listener` takes a function for any one kind of payload.
  readonly #listeners: { name: PropertyKey; listener(payload: unknown): void }[] = [];

  on<Name extends keyof this["events"]>(name: Name, listener: (payload: this["events"][Name]) => void) {
    this.#listeners.push({ name, listener });
    return this;
  }

  protected emit<Name extends keyof this["events"]>(name: Name, payload: this["events"][Name]) {
    for (const each of this.#listeners) if (each.name === name) each.listener(payload);
  }
});
