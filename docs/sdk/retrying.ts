import { Concern } from "ts-concerns";
import type { Client, Reply } from "./client.js";
import { Eventful } from "./eventful.js";

export declare class Retries {
  readonly events: { retry: number };
  protected shouldRetry(reply: Reply): boolean;
}

export const Retrying = Concern("Retrying")
  .dependsOn(Eventful)
  .requires<Client>()
  .options<{ retries?: number }>()
  .fields({ retries: (_, options) => options.retries ?? 2 })
  .body<Retries>((Base) => class extends Base {
    declare readonly events: { retry: number };

    protected shouldRetry(reply: Reply) { return reply.status >= 500; }

    protected override async send(path: string, token?: string) {
      for (let attempt = 1; ; attempt++) {
        const reply = await super.send(path, token);
        if (attempt > this.retries || !this.shouldRetry(reply)) return reply;
        this.emit("retry", attempt);
      }
    }
  });
