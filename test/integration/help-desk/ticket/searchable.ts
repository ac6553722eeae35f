import { Concern } from "ts-concerns";
import type { Ticket } from "../ticket.js";

export const Searchable = Concern("Searchable")
  .partOf<Ticket>()
  .fields({ vocabulary: (): ReadonlySet<string> | null => null })
  .instanceMethods({
    get words() {
      this.vocabulary ??= new Set([this.slug, ...this.comments].flatMap((text) => text.match(/[a-z]+/g) ?? []));
      return this.vocabulary;
    },
    forgetWords() {
      this.vocabulary = null;
    },
  });
