import { Concern } from "ts-concerns";
import type { Model } from "../model.js";
import type { Ticket } from "../ticket.js";

export const Queued = Concern("Queued")
  .requires<{}, typeof Model>()
  .partOf<Ticket>()
  .classMethods({
    open() {
      return this.all().filter((ticket) => !ticket.isClosed);
    },
    about(word: string) {
      return this.open().filter((ticket) => ticket.words.has(word));
    },
    file(subject: string) {
      const ticket = new this();
      ticket.update({ subject });
      return ticket;
    },
  });
