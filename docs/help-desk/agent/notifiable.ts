import { Part } from "ts-concerns";
import type { Agent } from "../agent.js";
import { Model } from "../model.js";
import type { Ticket } from "../ticket.js";

export class Notifiable extends Part(Model).of<Agent>() {
  readonly inbox: string[] = [];

  notify(ticket: Ticket, news: string) {
    this.inbox.push(`${ticket.subject} ${news}`);
  }
}
