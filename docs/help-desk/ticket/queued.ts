import { Part } from "ts-concerns";
import { Model } from "../model.js";
import type { Ticket } from "../ticket.js";

export class Queued extends Part(Model).of<Ticket>() {
  static open(this: typeof Ticket) {
    return this.all().filter((ticket) => !ticket.isClosed);
  }

  static about(this: typeof Ticket, word: string) {
    return this.open().filter((ticket) => ticket.words.has(word));
  }

  static file(this: typeof Ticket, subject: string) {
    const ticket = new this();
    ticket.update({ subject });
    return ticket;
  }
}
