import { Part } from "ts-concerns";
import { AfterLoad } from "typeorm";
import { ApplicationRecord } from "../application-record.js";
import type { Ticket } from "../ticket.js";

export class Searchable extends Part(ApplicationRecord).of<Ticket>() {
  #words: ReadonlySet<string> = new Set();

  get words() {
    return this.#words;
  }

  @AfterLoad()
  indexWords() {
    this.#words = new Set([this.whole.slug, ...this.whole.comments].flatMap((text) => text.match(/[a-z]+/g) ?? []));
  }
}
