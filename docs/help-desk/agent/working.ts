import { Part } from "ts-concerns";
import type { Agent } from "../agent.js";
import { Model } from "../model.js";
import type { Ticket } from "../ticket.js";

export class Working extends Part(Model).of<Agent>() {
  /** The subjects of the tickets that wait for this agent, urgent ones first. */
  agenda(tickets: Ticket[]) {
    return tickets
      .filter((ticket) => ticket.assignee === this.whole)
      .toSorted((one, other) => Number(other.isUrgent) - Number(one.isUrgent))
      .map((ticket) => `${this.whole.name}: ${ticket.subject}`);
  }
}
