/**
 * A record's validation messages, as a linked list that starts at the newest. An empty list is `undefined`. Adding a
 * message makes a new head and changes no entry, so a copy of a record can share the list.
 */
export interface Messages {
  readonly attribute: string;
  readonly message: string;
  /** The value that the schema was given, if the message is a schema's. */
  given: unknown;
  readonly earlier: Messages | undefined;
  readonly size: number;
  /**
   * A cache for `errors.on`: the texts of this entry and all earlier ones, by attribute. Only the entry that
   * `messagesOn` read last has one.
   */
  index: Map<string, string[]> | undefined;
}

export function withMessage(
  earlier: Messages | undefined,
  attribute: string,
  message: string,
  given?: unknown,
): Messages {
  return { attribute, message, given, earlier, size: (earlier?.size ?? 0) + 1, index: undefined };
}

/** The entries of a list, oldest first. */
export function entriesIn(messages: Messages | undefined): Messages[] {
  const entries: Messages[] = [];
  for (let entry = messages; entry; entry = entry.earlier) entries.push(entry);
  return entries.reverse();
}

/**
 * The texts for one attribute, oldest first. When messages have been added since the last call, the existing index is
 * moved to the new head and extended, so the list is not read again.
 */
export function messagesOn(messages: Messages | undefined, attribute: string): string[] {
  if (!messages) return [];
  const added: Messages[] = [];
  let indexed: Messages | undefined = messages;
  for (; indexed && !indexed.index; indexed = indexed.earlier) added.push(indexed);
  const index = indexed?.index ?? new Map<string, string[]>();
  for (const entry of added.reverse()) addTo(index, entry);
  if (indexed) indexed.index = undefined;
  messages.index = index;
  return [...(index.get(attribute) ?? [])];
}

function addTo(groups: Map<string, string[]>, { attribute, message }: Messages): void {
  const group = groups.get(attribute);
  if (group) group.push(message);
  else groups.set(attribute, [message]);
}

export function byAttribute(messages: Messages | undefined): Record<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const entry of entriesIn(messages)) addTo(groups, entry);
  return Object.fromEntries(groups);
}

export function isSameMessages(first: Messages | undefined, second: Messages | undefined): boolean {
  for (let [one, other] = [first, second]; one !== other; [one, other] = [one.earlier, other.earlier]) {
    if (!one || one.size !== other?.size || one.attribute !== other.attribute || one.message !== other.message)
      return false;
  }
  return true;
}

/**
 * Replaces the `given` values in a list with those of a later run that had the same messages. The old values may no
 * longer be readable, as an Immer draft is not after `produce`.
 */
export function renewGiven(kept: Messages | undefined, later: Messages | undefined): void {
  for (let [one, other] = [kept, later]; one !== other; [one, other] = [one!.earlier, other!.earlier])
    one!.given = other!.given;
}
