import { z } from "zod";
import { Validations } from "../../../dist/model/index.js";
import { scaled } from "../scale.js";
import { concerns, times } from "../support.js";

const ROWS = z.array(z.object({ sku: z.string().min(3), quantity: z.number().int().positive(), note: z.string() }));

/** A record that holds a request's body, in which one row of a hundred is bad. */
const job = (countErrors) => (size) => {
  const count = scaled(size);
  const rows = times(count, (row) => ({ sku: row % 100 ? `sku-${row}` : "x", quantity: row + 1, note: `Row ${row}` }));
  class Order extends concerns.mix(Validations) {
    rows = JSON.parse(JSON.stringify(rows));
  }
  Order.validates("rows", ROWS);
  const order = new Order();
  return { run: () => countErrors(order), expected: Math.ceil(count / 100), operations: count };
};

export default {
  title: "Validating rows",
  measures: { time: "ns for each" },
  sizes: { "10,000 rows": 10_000, "100,000 rows": 100_000 },
  contenders: {
    "`isValid`": job((order) => (order.isValid() ? 0 : order.errors.size)),
    "ts-concerns `assertValid`": job((order) => {
      try {
        return order.assertValid();
      } catch (error) {
        return error.code === "INVALID_RECORD" && order.errors.size;
      }
    }),
  },
};
