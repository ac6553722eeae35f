import { Part } from "ts-concerns";
import { Column } from "typeorm";
import { ApplicationRecord } from "../application-record.js";
import type { Ticket } from "../ticket.js";

export class Mergeable extends Part(ApplicationRecord).of<Ticket>() {
  @Column("integer", { nullable: true }) originalId: number | null = null;

  get isDuplicate() {
    return this.originalId !== null;
  }

  async mergeInto(original: Ticket) {
    this.originalId = original.id;
    await this.whole.close();
    return this.whole.comments.reduce((ticket, text) => ticket.comment(text), original).save();
  }
}
