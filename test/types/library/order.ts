import { mix } from "ts-concerns";
import { Billable, Refundable, Shippable } from "./order-parts.js";
import { Row } from "./overriding.js";

export class Order extends mix(Row, Billable, Shippable, Refundable) {
  customer = "";
  private note = "";
  annotate(text: string) {
    this.note = text;
    return this.total;
  }
}
