import { extend } from "ts-concerns";
import { WAYS } from "./hosts.js";

/** Each way to come by records that have some concerns. Given the concerns, each gives a function that makes one. */
export const RECORD_WAYS: [string, (...concerns) => () => any][] = [
  ...WAYS.map(([way, makeClass]): [string, (...concerns) => () => any] => [
    way,
    (...concerns) => {
      const Host = makeClass(...concerns);
      return () => new Host();
    },
  ]),
  [
    "extend",
    (...concerns) => {
      class Host {}
      return () => extend(new Host(), ...concerns);
    },
  ],
];

/** The ways in which other people's code copies an object. `make` gives a new record. */
export const COPIES: Record<string, (record, make) => any> = {
  "Object.assign": (record, make) => Object.assign(make(), record),
  assign: (record, make) => make().assign(record),
  "enumerable keys": (record) => Object.assign(Object.create(Object.getPrototypeOf(record)), record),
  descriptors: (record) => Object.create(Object.getPrototypeOf(record), Object.getOwnPropertyDescriptors(record)),
};

/** Uses some records first, so that a test shows that a class which has been used behaves as a fresh one does. */
export function warmUp(make: () => any) {
  for (const record of [make(), make(), make()]) record.assign({}).toJSON();
  return make;
}
