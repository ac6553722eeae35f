import { Part } from "ts-concerns";
import { Model } from "../model.js";
import type { Ticket } from "../ticket.js";

export class Commentable extends Part(Model).of<Ticket>() {
  comments: string[] = [];

  comment(text: string) {
    this.comments.push(text);
    this.whole.forgetWords();
    return this;
  }
}
