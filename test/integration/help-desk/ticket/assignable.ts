import { Concern } from "ts-concerns";
import { ManyToOne } from "typeorm";
import { Agent } from "../agent.js";
import type { Ticket } from "../ticket.js";

export const Assignable = Concern("Assignable")
  .partOf<Ticket>()
  .fields({ assignee: (): Agent | null => null })
  .instanceMethods({
    async assignTo(agent: Agent) {
      if (this.isClosed) this.reopen();
      await this.update({ assignee: agent });
      await agent.notify(this, "is yours");
    },
    unassign() {
      this.assignee = null;
    },
  })
  .included((host) => ManyToOne(() => Agent, { eager: true })(host.prototype, "assignee"));
