export interface Message {
  readonly attribute: string;
  readonly message: string;
}

/** Messages in the order added. It only grows, so that many lists can share it, each using a part from the start. */
interface Log {
  readonly entries: Message[];
  readonly positions: Map<string, number[]>;
}

/** A list that never changes, and takes one more message in constant time. No messages is `undefined`. */
export interface Messages {
  readonly log: Log;
  readonly size: number;
}

function append({ entries, positions }: Log, entry: Message): void {
  const known = positions.get(entry.attribute);
  if (known) known.push(entries.length);
  else positions.set(entry.attribute, [entries.length]);
  entries.push(entry);
}

export function listOf(messages: Messages | undefined): Message[] {
  return messages?.log.entries.slice(0, messages.size) ?? [];
}

export function withMessage(messages: Messages | undefined, attribute: string, message: string): Messages {
  let log = messages?.log;
  // Another list, as of a copy of the record, may have added to the log.
  if (!log || log.entries.length !== messages?.size) {
    log = { entries: [], positions: new Map() };
    for (const entry of listOf(messages)) append(log, entry);
  }
  append(log, { attribute, message });
  return { log, size: log.entries.length };
}

export function messagesOn(messages: Messages | undefined, attribute: string): string[] {
  if (!messages) return [];
  const { log, size } = messages;
  const positions = log.positions.get(attribute)?.filter((position) => position < size) ?? [];
  return positions.map((position) => log.entries[position]!.message);
}

export function byAttribute(messages: Messages | undefined): Record<string, string[]> {
  const attributes = new Set(listOf(messages).map(({ attribute }) => attribute));
  return Object.fromEntries([...attributes].map((attribute) => [attribute, messagesOn(messages, attribute)]));
}

export function isSameMessages(one: Messages | undefined, other: Messages | undefined): boolean {
  if (one?.size !== other?.size) return false;
  if (one?.log === other?.log) return true;
  return listOf(one).every(({ attribute, message }, position) => {
    const entry = other!.log.entries[position]!;
    return entry.attribute === attribute && entry.message === message;
  });
}
