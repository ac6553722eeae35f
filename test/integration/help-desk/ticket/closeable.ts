import { Concern } from "ts-concerns";
import { Column } from "typeorm";
import type { Ticket } from "../ticket.js";
import { Audited } from "./audited.js";

export const Closeable = Concern("Closeable")
  .dependsOn(Audited)
  .partOf<Ticket>()
  .fields({ closedAt: null as Date | null })
  .privateMethods({
    async releaseAssignee() {
      await this.assignee?.notify(this, "is closed");
      this.unassign();
    },
  })
  .instanceMethods({
    get isClosed() {
      return this.closedAt !== null;
    },
    get status() {
      if (this.isClosed) return "closed";
      return this.assignee ? "assigned" : "new";
    },
    async close() {
      await this.update({ closedAt: new Date() });
    },
    reopen() {
      this.closedAt = null;
    },
  })
  .overrides((parent) => ({
    shouldAudit() {
      return !this.isDuplicate && parent.shouldAudit.call(this);
    },
  }))
  .included((host) => {
    Column("datetime", { nullable: true })(host.prototype, "closedAt");
    host.before("save", "releaseAssignee", { if: "isClosed" });
  });
