import { mix } from "ts-concerns";
import { Column, Entity } from "typeorm";
import { ApplicationRecord } from "./application-record.js";
import { Sluggable, Taggable } from "./factories.js";
import type { Ticket } from "./ticket.js";

@Entity()
export class Agent extends mix(ApplicationRecord, Sluggable("name"), Taggable(1)) {
  @Column("text") name = "";
  @Column("simple-json") inbox: string[] = [];

  notify(ticket: Ticket, news: string) {
    this.inbox.push(`${ticket.subject} ${news}`);
    return this.save();
  }
}
