import { Part } from "ts-concerns";
import { Column } from "typeorm";
import { ApplicationRecord } from "../application-record.js";
import type { Ticket } from "../ticket.js";
import { Audited } from "./audited.js";

export class Closeable extends Part(ApplicationRecord, Audited).of<Ticket>() {
  static included(host: typeof Ticket) {
    host.before("save", (ticket) => ticket.#releaseAssignee(), { if: "isClosed" });
  }

  @Column("datetime", { nullable: true }) closedAt: Date | null = null;

  get isClosed() {
    return this.closedAt !== null;
  }

  get status() {
    if (this.isClosed) return "closed";
    return this.whole.assignee ? "assigned" : "new";
  }

  async close() {
    await this.whole.update({ closedAt: new Date() });
  }

  reopen() {
    this.closedAt = null;
  }

  protected override shouldAudit() {
    return !this.whole.isDuplicate && super.shouldAudit();
  }

  async #releaseAssignee() {
    await this.whole.assignee?.notify(this.whole, "is closed");
    this.whole.unassign();
  }
}
