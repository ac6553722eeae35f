import { Concern } from "ts-concerns";
import type { Client } from "./client.js";

export const Authenticated = Concern("Authenticated")
  .requires<Client>()
  .requiresArguments<[options: { key: string }]>()
  .body<{}>((Base) => class extends Base {
    readonly #key: string;
    constructor(options: { key: string }) { super(options); this.#key = options.key; }
    protected override send(path: string) { return super.send(path, this.#key); }
  });
