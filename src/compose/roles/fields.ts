import { fieldKeysOf, initialValue } from "../../concern/definition.js";
import { editProperty, snapshotProperties } from "../../state/edits.js";
import { recordState } from "../../state/record-state.js";
import { onRollback } from "../../state/transaction.js";
import { fieldDescriptor, type Key } from "../../support/objects.js";
import type { Layer } from "../plan/layer.js";
import { type Role, rolesOf } from "./roles.js";

/** What one object has to remember about a role, whose link it shares with others. Few objects have any notes. */
interface Notes {
  /** The values that an earlier role's fields had when this one declared them again. */
  readonly replaced?: ReadonlyMap<Key, PropertyDescriptor>;
  /** The layer under which its hooks declared something. */
  readonly author?: Layer;
}

// The notes are behind a function, since Vue would wrap a Map in a proxy.
const notes = /* @__PURE__ */ recordState<() => ReadonlyMap<symbol, Notes>>("role notes");

export function notesOn(object: object, { definition }: Layer): Notes | undefined {
  return notes.peek(object)?.().get(definition.marks[0]);
}

/** Adds to a role's notes or, given none, clears them. */
export function takeNotes(object: object, layer: Layer, added?: Notes): void {
  const before = notes.peek(object);
  if (!before && !added) return;
  const all = new Map(before?.()).set(layer.definition.marks[0], added ? { ...notesOn(object, layer), ...added } : {});
  onRollback(() => notes.note(object, before));
  notes.note(object, () => all);
}

function addsField({ definition, kept }: Role, key: Key): boolean {
  return !kept.includes(key) && fieldKeysOf(definition).includes(key);
}

/** The object's own data outranks a concern's default. An earlier role's default does not. */
export function keptFields(object: object, { definition }: Layer): Key[] {
  const keys = [...new Set(fieldKeysOf(definition))];
  return keys.filter((key) => Object.hasOwn(object, key) && !rolesOf(object).some((role) => addsField(role, key)));
}

function setField(object: object, key: Key, value: unknown): void {
  if (key in object) return editProperty(object, key, fieldDescriptor(value));
  onRollback(() => Reflect.deleteProperty(object, key));
  // Assigned where that is the same, since a reactive proxy does not see a definition.
  Reflect.set(object, key, value);
}

export function addFields(object: object, role: Role): void {
  const fields = role.definition.fields.filter(([key]) => !role.kept.includes(key));
  const replaced = new Map<Key, PropertyDescriptor>();
  for (const [key] of fields) {
    const own = Object.getOwnPropertyDescriptor(object, key);
    if (own) replaced.set(key, own);
  }
  if (replaced.size > 0) takeNotes(object, role, { replaced });
  for (const [key, initializer] of fields) setField(object, key, initialValue(initializer, object));
}

/** Sets the defaults of attributes. It waits for all the roles of a call, since a later one may give another default. */
export function fillStorages(object: object, { storages }: Role): void {
  for (const storage of storages) {
    snapshotProperties(object);
    storage.fill(object);
  }
}

/** Takes a role's fields from an object, after the role has left its prototype chain. */
export function removeFields(object: object, role: Role): void {
  const replaced = notesOn(object, role)?.replaced;
  for (const [key] of role.definition.fields) {
    if (role.kept.includes(key)) continue;
    // A copy of the object has no notes of what was replaced. If another role has the field too, its value stays.
    if (replaced?.has(key) || !rolesOf(object).some((other) => addsField(other, key))) {
      editProperty(object, key, replaced?.get(key));
    }
  }
  for (const storage of role.storages) storage.clear(object, role.kept);
  takeNotes(object, role);
}
