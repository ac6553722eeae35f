import { Part } from "ts-concerns";
import { IsNull } from "typeorm";
import { ApplicationRecord } from "../application-record.js";
import type { Ticket } from "../ticket.js";

export class Queued extends Part(ApplicationRecord).of<Ticket>() {
  static open(this: typeof Ticket) {
    return this.findBy({ closedAt: IsNull() });
  }

  static async about(this: typeof Ticket, word: string) {
    return (await this.open()).filter((ticket) => ticket.words.has(word));
  }
}
