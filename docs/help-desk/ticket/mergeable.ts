import { Concern } from "ts-concerns";
import type { Ticket } from "../ticket.js";

export const Mergeable = Concern("Mergeable")
  .partOf<Ticket>()
  .fields({ original: (): Ticket | null => null })
  .instanceMethods({
    get isDuplicate() {
      return this.original !== null;
    },
    mergeInto(original: Ticket) {
      for (const text of this.comments) original.comment(text);
      this.original = original;
      return this.close();
    },
  });
