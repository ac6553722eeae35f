import { Concern } from "ts-concerns";
import type { Ticket } from "../ticket.js";
import { Closeable } from "./closeable.js";

export const Escalating = Concern("Escalating")
  .dependsOn(Closeable)
  .partOf<Ticket>()
  .privateMethods({
    get isOverdue() {
      return this.comments.length > 1 && !this.tags.includes("urgent");
    },
    async escalate() {
      this.tags.push("urgent");
      await this.assignee?.notify(this, "is urgent");
    },
  })
  .overrides((parent) => ({
    reopen() {
      parent.reopen.call(this);
      this.comment("Reopened");
    },
  }))
  .included((host) => host.before("save", "escalate", { if: "isOverdue", unless: "isClosed" }));
