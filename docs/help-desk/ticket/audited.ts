import { Part } from "ts-concerns";
import { Model } from "../model.js";
import { Saving } from "../shared.js";
import type { Ticket } from "../ticket.js";

export class Audited extends Part(Model, Saving).of<Ticket>() {
  static included(host: typeof Ticket) {
    host.after("save", (ticket) => ticket.audit());
  }

  protected shouldAudit() {
    return this.whole.subject !== "";
  }

  private audit() {
    if (this.shouldAudit()) this.record(`saved as ${this.whole.status}`);
  }
}
