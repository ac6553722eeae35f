import { fieldKeysOf, initialValue } from "../../concern/definition.js";
import { isObserved, observe, revision } from "../../state/revision.js";
import { isInTransaction } from "../../state/transaction.js";
import { type Key, prototypeOf } from "../../support/objects.js";
import type { Dependant, Layer } from "../plan/layer.js";
import { holderOfRole, type Role } from "./roles.js";

/**
 * The remembered result of one call of `extend`. The same call on another object with the same prototype can reuse it,
 * and skip the planning and the checks.
 */
interface Shortcut {
  readonly revision: number;
  readonly top: object;
  /** The roles that have fields or attributes to set on the object. */
  readonly withValues: readonly Role[];
  /**
   * The names of the roles' fields and private methods. An object that has one of them already cannot take the
   * shortcut.
   */
  readonly keys: readonly Key[];
  readonly dependants: readonly (Dependant & Pick<Layer, "needs">)[];
}

/**
 * A node of the tree in which shortcuts are found: first by the object's prototype, and then by each concern of the
 * call.
 */
interface Branch {
  shortcut?: Shortcut;
  readonly next: WeakMap<object, Branch>;
}

const root: Branch = { next: new WeakMap() };

/**
 * Stores the shortcut for a call of `extend` that ran no hook, if the call was simple enough. `applied` maps each layer
 * of the call to its role.
 */
export function rememberShortcut(beneath: object, concerns: readonly unknown[], applied: Map<Layer, Role>): void {
  const roles = [...applied.values()];
  const top = roles.length > 0 ? holderOfRole(roles.at(-1)!) : beneath;
  const fields = roles.flatMap(({ definition }) => definition.fields.map(([key]) => key));
  const isPlain = new Set(fields).size === fields.length && !fields.some((key) => key in top);
  if (!isPlain || !roles.every(({ isShared, kept }) => isShared && kept.length === 0)) return;

  let branch = root;
  for (const key of [beneath, ...concerns] as object[]) {
    if (!branch.next.has(key)) branch.next.set(key, { next: new WeakMap() });
    branch = branch.next.get(key)!;
  }
  observe(beneath);
  branch.shortcut = {
    revision: revision.current,
    top,
    withValues: roles.filter(({ definition, storages }) => definition.fields.length + storages.length > 0),
    keys: roles.flatMap(({ definition }) => [...fieldKeysOf(definition), ...definition.privateKeys]),
    dependants: [...applied.keys()]
      .filter(({ needs }) => needs.length > 0)
      .map(({ needs, definition, mode, host }) => ({ needs, definition, mode, host })),
  };
}

function giveValues(object: object, { withValues, keys, top }: Shortcut, beneath: object): void {
  try {
    let holder = holderOfRole(withValues[0]!);
    for (const role of withValues) {
      // A field's function must see only the roles up to its own, as it does without the shortcut.
      if (holder !== holderOfRole(role)) {
        holder = holderOfRole(role);
        Object.setPrototypeOf(object, holder);
      }
      for (const field of role.definition.fields) {
        (object as Record<Key, unknown>)[field[0]] = initialValue(field[1], object);
      }
    }
    if (holder !== top) Object.setPrototypeOf(object, top);
    for (const role of withValues) for (const storage of role.storages) storage.fill(object);
  } catch (error) {
    Reflect.setPrototypeOf(object, beneath);
    for (const key of keys) Reflect.deleteProperty(object, key);
    for (const { storages } of withValues) for (const storage of storages) storage.clear(object, []);
    throw error;
  }
}

/**
 * Extends the object by reusing an earlier call's result, and returns true. It returns false, having changed nothing,
 * if there is no shortcut that applies.
 */
export function takeShortcut(object: object, concerns: readonly unknown[]): boolean {
  const beneath = prototypeOf(object)!;
  let branch = root.next.get(beneath);
  for (let index = 0; index < concerns.length; index++) branch = branch?.next.get(concerns[index] as object);
  const shortcut = branch?.shortcut;
  if (shortcut?.revision !== revision.current || isInTransaction()) return false;
  // A class, a prototype, or an object that others inherit from needs the full checks.
  if (typeof object !== "object" || object.constructor?.prototype === object || isObserved(object)) return false;
  const { keys, withValues, top, dependants } = shortcut;
  for (let index = 0; index < keys.length; index++) if (keys[index]! in object) return false;

  // This fails for a frozen object. Returning false lets the full path report that.
  if (!Reflect.setPrototypeOf(object, withValues.length > 0 ? holderOfRole(withValues[0]!) : top)) return false;
  if (withValues.length > 0) giveValues(object, shortcut, beneath);
  for (const dependant of dependants) for (const needed of dependant.needs) needed.onNeeded?.(dependant);
  return true;
}
