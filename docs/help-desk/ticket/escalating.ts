import { Concern } from "ts-concerns";
import { Saving } from "../shared.js";
import type { Ticket } from "../ticket.js";
import { Closeable } from "./closeable.js";

export const Escalating = Concern("Escalating")
  .dependsOn(Saving, Closeable)
  .partOf<Ticket>()
  .privateMethods({
    get isOverdue() {
      return this.comments.length > 1 && !this.isUrgent;
    },
    escalate() {
      this.tag("urgent");
      this.assignee?.notify(this, "is urgent");
    },
  })
  .included((host) => host.before("save", "escalate", { if: "isOverdue", unless: "isClosed" }))
  .instanceMethods({
    get isUrgent() {
      return this.tags.includes("urgent");
    },
  })
  .overrides((parent) => ({
    reopen() {
      parent.reopen.call(this);
      this.comment("Reopened");
    },
  }));
