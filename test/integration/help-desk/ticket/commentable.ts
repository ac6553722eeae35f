import { Concern } from "ts-concerns";
import { Column } from "typeorm";
import type { Ticket } from "../ticket.js";

export const Commentable = Concern("Commentable")
  .partOf<Ticket>()
  .fields({ comments: (): string[] => [] })
  .instanceMethods({
    comment(text: string): Ticket {
      this.comments.push(text);
      this.forgetWords();
      return this;
    },
  })
  .included((host) => Column("simple-json")(host.prototype, "comments"));
