import type { Ticket } from "./ticket.js";

export class Agent {
  readonly inbox: string[] = [];

  constructor(readonly name: string) {}

  notify(ticket: Ticket, news: string) {
    this.inbox.push(`${ticket.subject} ${news}`);
  }
}
