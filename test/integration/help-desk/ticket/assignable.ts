import { Part } from "ts-concerns";
import { ManyToOne } from "typeorm";
import { Agent } from "../agent.js";
import { ApplicationRecord } from "../application-record.js";
import type { Ticket } from "../ticket.js";

export class Assignable extends Part(ApplicationRecord).of<Ticket>() {
  @ManyToOne(() => Agent, { eager: true }) assignee: Agent | null = null;

  async assignTo(agent: Agent) {
    if (this.whole.isClosed) this.whole.reopen();
    await this.whole.update({ assignee: agent });
    await agent.notify(this.whole, "is yours");
  }

  unassign() {
    this.assignee = null;
  }
}
