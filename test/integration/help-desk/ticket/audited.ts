import { Concern } from "ts-concerns";
import { Lifecycle } from "../lifecycle.js";
import type { Ticket } from "../ticket.js";

export const Audited = Concern("Audited")
  .dependsOn(Lifecycle)
  .partOf<Ticket>()
  .instanceMethods({
    shouldAudit() {
      return !this.tags.includes("spam");
    },
  })
  .privateMethods({
    audit(this: Ticket) {
      this.publish(`is ${this.status}`);
    },
  })
  .included((host) => host.after("save", "audit", { if: "shouldAudit" }));
