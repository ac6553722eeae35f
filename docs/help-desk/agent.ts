import { mix } from "ts-concerns";
import { Notifiable } from "./agent/notifiable.js";
import { Working } from "./agent/working.js";
import { Model } from "./model.js";

export class Agent extends mix(Model, Notifiable, Working) {
  constructor(readonly name: string) {
    super();
  }
}
