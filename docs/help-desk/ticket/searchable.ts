import { Part } from "ts-concerns";
import { Model } from "../model.js";
import type { Ticket } from "../ticket.js";

export class Searchable extends Part(Model).of<Ticket>() {
  #words: Set<string> | undefined;

  get words() {
    return (this.#words ??= new Set([this.whole.subject, ...this.whole.comments].join(" ").toLowerCase().split(/\W+/)));
  }

  forgetWords() {
    this.#words = undefined;
  }
}
