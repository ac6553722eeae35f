import { Concern } from "ts-concerns";
import { Saving } from "../shared.js";
import type { Ticket } from "../ticket.js";

export const Audited = Concern("Audited")
  .dependsOn(Saving)
  .partOf<Ticket>()
  .instanceMethods({
    shouldAudit() {
      return this.subject !== "";
    },
    // `record` is protected, so this method says what `this` is.
    audit(this: Ticket, event: string) {
      if (this.shouldAudit()) this.record(event);
    },
  })
  .included((host) => host.after("save", (ticket) => ticket.audit(`saved as ${ticket.status}`)));
