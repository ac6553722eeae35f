import { Concern } from "ts-concerns";
import { Column } from "typeorm";
import type { Ticket } from "../ticket.js";

export const Mergeable = Concern("Mergeable")
  .partOf<Ticket>()
  .fields({ originalId: null as number | null })
  .instanceMethods({
    get isDuplicate() {
      return this.originalId !== null;
    },
    async mergeInto(original: Ticket) {
      this.originalId = original.id;
      await this.close();
      return this.comments.reduce((ticket, text) => ticket.comment(text), original).save();
    },
  })
  .included((host) => Column("integer", { nullable: true })(host.prototype, "originalId"));
