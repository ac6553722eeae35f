import { Concern } from "ts-concerns";
import { Saving } from "../shared.js";
import type { Ticket } from "../ticket.js";
import { Audited } from "./audited.js";

export const Closeable = Concern("Closeable")
  .dependsOn(Saving, Audited)
  .partOf<Ticket>()
  .fields({ closures: 0, isClosed: false })
  .privateMethods({
    tellReporter() {
      this.reporter.notify(this, "is closed");
    },
  })
  .instanceMethods({
    get status() {
      if (this.isClosed) return "closed";
      return this.isAssigned ? "assigned" : "new";
    },
    close() {
      this.unassign();
      return this.update({ isClosed: true, closures: this.closures + 1 });
    },
    reopen() {
      this.isClosed = false;
    },
  })
  .overrides((parent) => ({
    shouldAudit() {
      return !this.isDuplicate && parent.shouldAudit.call(this);
    },
  }))
  .included((host) => host.after("save", "tellReporter", { if: "isClosed" }));
