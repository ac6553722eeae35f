import { Concern } from "ts-concerns";
import type { Agent } from "../agent.js";
import type { Ticket } from "../ticket.js";

export const Assignable = Concern("Assignable")
  .partOf<Ticket>()
  .fields({ assignee: (): Agent | null => null })
  .instanceMethods({
    get isAssigned() {
      return this.assignee !== null;
    },
    assignTo(agent: Agent) {
      if (this.isClosed) this.reopen();
      this.assignee = agent;
      agent.notify(this, "is yours");
    },
    unassign() {
      this.assignee = null;
    },
  });
