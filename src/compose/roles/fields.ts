import { fieldKeysOf, initialValue } from "../../concern/definition.js";
import { editProperty, snapshotProperties } from "../../state/edits.js";
import { recordState } from "../../state/record-state.js";
import { onRollback } from "../../state/transaction.js";
import { fieldDescriptor, type Key } from "../../support/objects.js";
import type { Layer } from "../plan/layer.js";
import { type Role, rolesOf } from "./roles.js";

/**
 * What one object has to remember about one of its roles. It cannot be kept on the role, which other objects share.
 * Most objects have no notes.
 */
interface Notes {
  /** The fields of earlier roles that this role has overwritten, so that `exclude` can put them back. */
  readonly replaced?: ReadonlyMap<Key, PropertyDescriptor>;
  /**
   * The layer that is recorded as the author of what the role's hooks declared, so that `exclude` can withdraw that.
   */
  readonly author?: Layer;
}

// The notes are stored as a function that returns them, because Vue would wrap a stored Map in a proxy.
const notes = /* @__PURE__ */ recordState<() => ReadonlyMap<symbol, Notes>>("role notes");

export function notesOn(object: object, { definition }: Layer): Notes | undefined {
  return notes.peek(object)?.().get(definition.marks[0]);
}

/** Adds to an object's notes about a role. Without `added`, it clears them. */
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

/**
 * The fields of a new role for which the object has values already, and which it therefore keeps. A value that came
 * from an earlier role is not kept.
 */
export function keptFields(object: object, { definition }: Layer): Key[] {
  const keys = [...new Set(fieldKeysOf(definition))];
  return keys.filter((key) => Object.hasOwn(object, key) && !rolesOf(object).some((role) => addsField(role, key)));
}

function setField(object: object, key: Key, value: unknown): void {
  if (key in object) return editProperty(object, key, fieldDescriptor(value));
  onRollback(() => Reflect.deleteProperty(object, key));
  // Assign and do not define, because a reactive proxy notices only an assignment. The key is new, so the result is the
  // same.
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

/**
 * Sets the defaults of a role's attributes. It is called after all the roles of one `extend` have been added, since a
 * later role may change a default.
 */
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
    // Put back the value that this role replaced, or else delete the field. A copied object has no notes, so there a
    // field that another role also has is left as it is.
    if (replaced?.has(key) || !rolesOf(object).some((other) => addsField(other, key))) {
      editProperty(object, key, replaced?.get(key));
    }
  }
  for (const storage of role.storages) storage.clear(object, role.kept);
  takeNotes(object, role);
}
