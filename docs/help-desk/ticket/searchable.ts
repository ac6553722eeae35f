import { Concern } from "ts-concerns";
import type { Ticket } from "../ticket.js";

export const Searchable = Concern("Searchable")
  .partOf<Ticket>()
  .fields({ knownWords: (): Set<string> | undefined => undefined })
  .privateMethods({
    splitWords() {
      return new Set([this.subject, ...this.comments].join(" ").toLowerCase().split(/\W+/));
    },
  })
  .instanceMethods({
    get words() {
      return (this.knownWords ??= this.splitWords());
    },
    forgetWords() {
      this.knownWords = undefined;
    },
  });
