import { Part } from "ts-concerns";
import { Model } from "../model.js";
import type { Ticket } from "../ticket.js";

export class Mergeable extends Part(Model).of<Ticket>() {
  original: Ticket | null = null;

  get isDuplicate() {
    return this.original !== null;
  }

  mergeInto(original: Ticket) {
    for (const text of this.whole.comments) original.comment(text);
    this.original = original;
    return this.whole.close();
  }
}
