import { mix } from "ts-concerns";
import { Column, Entity } from "typeorm";
import { Notifiable } from "./agent/notifiable.js";
import { Working } from "./agent/working.js";
import { ApplicationRecord } from "./application-record.js";
import { Sluggable, Taggable } from "./factories.js";

@Entity()
export class Agent extends mix(ApplicationRecord, Sluggable("name"), Taggable(1), Notifiable, Working) {
  @Column("text") name = "";
}
