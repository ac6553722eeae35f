import { Part } from "ts-concerns";
import { ApplicationRecord } from "../application-record.js";
import type { Ticket } from "../ticket.js";
import { Closeable } from "./closeable.js";

export class Escalating extends Part(ApplicationRecord, Closeable).of<Ticket>() {
  static included(host: typeof Ticket) {
    host.before("save", (ticket) => ticket.escalate(), { if: (ticket) => ticket.isOverdue, unless: "isClosed" });
  }

  override reopen() {
    super.reopen();
    this.whole.comment("Reopened");
  }

  private get isOverdue() {
    return this.whole.comments.length > 1 && !this.whole.tags.includes("urgent");
  }

  private async escalate() {
    this.whole.tags.push("urgent");
    await this.whole.assignee?.notify(this.whole, "is urgent");
  }
}
