export interface Message {
  readonly attribute: string;
  readonly message: string;
}

/** A list that never changes, so that a copy of a record can share it. This is its newest entry; no messages is `undefined`. */
export interface Messages extends Message {
  readonly earlier: Messages | undefined;
  readonly size: number;
}

export function withMessage(earlier: Messages | undefined, attribute: string, message: string): Messages {
  return { attribute, message, earlier, size: (earlier?.size ?? 0) + 1 };
}

/** Oldest first. */
export function listOf(messages: Messages | undefined): Message[] {
  const list: Message[] = [];
  for (let entry = messages; entry; entry = entry.earlier)
    list.push({ attribute: entry.attribute, message: entry.message });
  return list.reverse();
}

export function messagesOn(messages: Messages | undefined, attribute: string): string[] {
  const found: string[] = [];
  for (let entry = messages; entry; entry = entry.earlier) if (entry.attribute === attribute) found.push(entry.message);
  return found.reverse();
}

export function byAttribute(messages: Messages | undefined): Record<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { attribute, message } of listOf(messages))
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
