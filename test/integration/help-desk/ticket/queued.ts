import { Concern } from "ts-concerns";
import { type BaseEntity, IsNull } from "typeorm";
import type { Ticket } from "../ticket.js";

export const Queued = Concern("Queued")
  .requires<{}, typeof BaseEntity>()
  .partOf<Ticket>()
  .classMethods({
    open() {
      return this.findBy({ closedAt: IsNull() });
    },
    async about(word: string) {
      return (await this.open()).filter((ticket) => ticket.words.has(word));
    },
  });
