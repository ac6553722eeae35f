/** A list whose messages never change, so that a copy of a record can share it. This is its newest entry; no messages is `undefined`. */
export interface Messages {
  readonly attribute: string;
  readonly message: string;
  /** The value that the schema was given, if the message is a schema's. */
  given: unknown;
  readonly earlier: Messages | undefined;
  readonly size: number;
}

export function withMessage(
  earlier: Messages | undefined,
  attribute: string,
  message: string,
  given?: unknown,
): Messages {
  return { attribute, message, given, earlier, size: (earlier?.size ?? 0) + 1 };
}

/** Oldest first. */
export function entriesIn(messages: Messages | undefined): Messages[] {
  const entries: Messages[] = [];
  for (let entry = messages; entry; entry = entry.earlier) entries.push(entry);
  return entries.reverse();
}

export function byAttribute(messages: Messages | undefined): Record<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { attribute, message } of entriesIn(messages))
    if (!groups.get(attribute)?.push(message)) groups.set(attribute, [message]);
  return Object.fromEntries(groups);
}

export function isSameMessages(first: Messages | undefined, second: Messages | undefined): boolean {
  for (let [one, other] = [first, second]; one !== other; [one, other] = [one.earlier, other.earlier]) {
    if (!one || one.size !== other?.size || one.attribute !== other.attribute || one.message !== other.message)
      return false;
  }
  return true;
}

/** Gives a list the values of a later run that had the same messages. Its own may be gone, as a draft is after `produce`. */
export function renewGiven(kept: Messages | undefined, later: Messages | undefined): void {
  for (let [one, other] = [kept, later]; one !== other; [one, other] = [one!.earlier, other!.earlier])
    one!.given = other!.given;
}
