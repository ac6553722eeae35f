import { Part } from "ts-concerns";
import { Model } from "../model.js";
import type { Ticket } from "../ticket.js";
import { Closeable } from "./closeable.js";

export class Escalating extends Part(Model, Closeable).of<Ticket>() {
  static included(host: typeof Ticket) {
    host.before("save", (ticket) => ticket.escalate(), { if: (ticket) => ticket.isOverdue, unless: "isClosed" });
  }

  get isUrgent() {
    return this.whole.tags.includes("urgent");
  }

  override reopen() {
    super.reopen();
    this.whole.comment("Reopened");
  }

  private get isOverdue() {
    return this.whole.comments.length > 1 && !this.isUrgent;
  }

  private escalate() {
    this.whole.tag("urgent");
    this.whole.assignee?.notify(this.whole, "is urgent");
  }
}
