import { Part } from "ts-concerns";
import { Model } from "../model.js";
import type { Ticket } from "../ticket.js";
import { Audited } from "./audited.js";

export class Closeable extends Part(Model, Audited).of<Ticket>() {
  static included(host: typeof Ticket) {
    host.after("save", (ticket) => ticket.#tellReporter(), { if: "isClosed" });
  }

  closures = 0;
  isClosed = false;

  get status() {
    if (this.isClosed) return "closed";
    return this.whole.isAssigned ? "assigned" : "new";
  }

  close() {
    this.whole.unassign();
    return this.whole.update({ isClosed: true, closures: this.closures + 1 });
  }

  reopen() {
    this.isClosed = false;
  }

  protected override shouldAudit() {
    return !this.whole.isDuplicate && super.shouldAudit();
  }

  #tellReporter() {
    this.whole.reporter.notify(this.whole, "is closed");
  }
}
