import { Part } from "ts-concerns";
import type { Agent } from "../agent.js";
import { Model } from "../model.js";
import type { Ticket } from "../ticket.js";

export class Assignable extends Part(Model).of<Ticket>() {
  assignee: Agent | null = null;

  get isAssigned() {
    return this.assignee !== null;
  }

  assignTo(agent: Agent) {
    if (this.whole.isClosed) this.whole.reopen();
    this.assignee = agent;
    agent.notify(this.whole, "is yours");
  }

  unassign() {
    this.assignee = null;
  }
}
