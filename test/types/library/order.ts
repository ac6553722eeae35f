import { mix } from "ts-concerns";
import { Row } from "./overriding.js";
import { Billable, Refundable, Shippable } from "./parts.js";

export class Order extends mix(Row, Billable, Shippable, Refundable) {
  customer = "";
  private note = "";
  annotate(text: string) {
    this.note = this.note || text;
    return this.total;
  }
}
