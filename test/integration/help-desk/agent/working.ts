import { Part } from "ts-concerns";
import { BeforeInsert, Column, OneToMany } from "typeorm";
import type { Agent } from "../agent.js";
import { ApplicationRecord } from "../application-record.js";
import type { Ticket } from "../ticket.js";

export class Working extends Part(ApplicationRecord).of<Agent>() {
  @Column("text") signature = "";
  @OneToMany("Ticket", "assignee") tickets?: Ticket[];

  get openSubjects() {
    return this.tickets?.filter((ticket) => !ticket.isClosed).map(({ subject }) => subject);
  }

  @BeforeInsert()
  protected sign() {
    this.signature = `${this.whole.name}, help desk`;
  }
}
