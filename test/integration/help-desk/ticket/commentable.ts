import { Part } from "ts-concerns";
import { Column } from "typeorm";
import { ApplicationRecord } from "../application-record.js";
import type { Ticket } from "../ticket.js";

export class Commentable extends Part(ApplicationRecord).of<Ticket>() {
  @Column("simple-json") comments: string[] = [];

  comment(text: string) {
    this.comments.push(text);
    this.whole.indexWords();
    return this;
  }
}
