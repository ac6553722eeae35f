import { Concern } from "ts-concerns";
import type { Client } from "./client.js";

export const Authenticated = Concern("Authenticated")
  .requires<Client>()
  .options<{ key: string }>()
  .body<{}>((Base) => class extends Base {
    // A field of the concern would show in logs and in JSON, so a constructor keeps the key private.
    readonly #key: string;
    constructor(options: { key: string }, ...rest: unknown[]) { super(options, ...rest); this.#key = options.key; }
    protected override send(path: string) { return super.send(path, this.#key); }
  });
