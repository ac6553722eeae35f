import { Part } from "ts-concerns";
import { ApplicationRecord } from "../application-record.js";
import { Lifecycle } from "../lifecycle.js";
import type { Ticket } from "../ticket.js";

export class Audited extends Part(ApplicationRecord, Lifecycle).of<Ticket>() {
  static included(host: typeof Ticket) {
    host.after("save", (ticket) => ticket.audit());
  }

  protected shouldAudit() {
    return !this.whole.tags.includes("spam");
  }

  private audit() {
    if (this.shouldAudit()) this.publish(`is ${this.whole.status}`);
  }
}
