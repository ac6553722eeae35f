import { isObject, fieldDescriptor, type Key, ownDescriptors, prototypeOf } from "../../support/objects.js";
import { behindProxy, draftEntries } from "../../support/proxies.js";
import { type Attribute, isDeferred, layouts } from "../attributes/layout.js";
import { computeDefault, OTHER_FIELDS, originals, valueOf } from "../attributes/values.js";

// A lazy default that was overwritten unread is run only when `Dirty` needs the original. By then the values that it reads
// may have changed too, and from those it could give the very value that was written. So they are put back while it runs.

/** The original of an attribute that was given a value, and whose lazy default then threw. It shows as `undefined`. */
export const THREW: unique symbol = /* @__PURE__ */ Symbol();

/** By key, a property as it was, or `undefined` for one that the record did not have. */
type Properties = Map<Key, PropertyDescriptor | undefined>;

/** The properties that differ from what they were when the record was last loaded or saved. */
function pastProperties(record: object, asked: Attribute): Properties {
  const known = originals.peek(record) ?? {};
  const past: Properties = new Map();
  function compare(key: Key, was: unknown, now: unknown): void {
    if (!Object.is(behindProxy(was), behindProxy(now))) past.set(key, fieldDescriptor(was));
  }
  for (const attribute of layouts.forRecord(record).attributes.values()) {
    const { name, slot, default: initial } = attribute;
    const isKnown = Object.hasOwn(known, name) && known[name] !== THREW;
    if (attribute === asked) continue;
    if (isKnown || typeof initial !== "function")
      compare(slot, isKnown ? known[name] : initial, valueOf(record, attribute, true));
    else if (isDeferred(attribute) && Object.hasOwn(record, slot)) past.set(slot, undefined);
  }
  const fields = known[OTHER_FIELDS];
  for (const [key, was] of isObject(fields) ? Object.entries(fields) : []) compare(key, was, Reflect.get(record, key));
  return past;
}

function putAll(record: object, properties: Properties): void {
  for (const [key, descriptor] of properties) {
    if (descriptor) Reflect.defineProperty(record, key, descriptor);
    else Reflect.deleteProperty(record, key);
  }
}

/** The record itself where it can be changed unseen, since only it has its `#private` members. Otherwise a copy. */
function rewindable(record: object, past: Properties): object {
  const own = ownDescriptors(record);
  const isFixed = !Object.isExtensible(record) || own.some(([key, each]) => past.has(key) && !each.configurable);
  if (!isFixed && !draftEntries(record)) return record;
  const copy = Object.create(prototypeOf(record)) as object;
  putAll(copy, new Map(own.map(([key, descriptor]) => [key, { ...descriptor, configurable: true }])));
  return copy;
}

/** What a deferred default would have given if it had been read before the record's present changes. */
export function pastDefault(record: object, attribute: Attribute): unknown {
  const raw = behindProxy(record) as object;
  const past = pastProperties(raw, attribute);
  if (past.size === 0) return computeDefault(record, attribute, false);
  const rewound = rewindable(raw, past);
  const present = new Map(ownDescriptors(rewound));
  try {
    putAll(rewound, past);
    return computeDefault(rewound, attribute, false);
  } finally {
    // Another lazy default that it has read belongs to the past too, and must not stay.
    putAll(rewound, new Map([...Reflect.ownKeys(rewound), ...present.keys()].map((key) => [key, present.get(key)])));
  }
}
