import { Part } from "ts-concerns";
import { Column } from "typeorm";
import type { Agent } from "../agent.js";
import { ApplicationRecord } from "../application-record.js";
import type { Ticket } from "../ticket.js";

export class Notifiable extends Part(ApplicationRecord).of<Agent>() {
  @Column("simple-json") inbox: string[] = [];

  notify(ticket: Ticket, news: string) {
    this.inbox.push(`${ticket.subject} ${news}`);
    return this.save();
  }
}
