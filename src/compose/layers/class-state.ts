import { initialValue } from "../../concern/definition.js";
import { onRollback } from "../../state/transaction.js";
import { nameOf } from "../../support/describe.js";
import { ConcernError } from "../../support/errors.js";
import { chainOf, findDescriptor, type Key } from "../../support/objects.js";
import { frozenCopy } from "../../support/plain-data.js";

/** Values by class. The key is the class's prototype, which is the same whether or not the class is behind a Proxy. */
type ByClass = WeakMap<object, unknown>;

function idOf(klass: object): object {
  return (klass as { prototype?: object }).prototype ?? klass;
}

function setFor(values: ByClass, klass: object, value: unknown): void {
  const id = idOf(klass);
  const previous = values.get(id);
  onRollback(values.has(id) ? () => values.set(id, previous) : () => values.delete(id));
  values.set(id, value);
}

/**
 * The getters that subclasses got by assigning to an inherited class attribute. The inspect tools use this to tell them
 * from members that a class defines.
 */
export const assignedAttributes: WeakSet<object> = new WeakSet();

/**
 * The static accessor for one entry of `.classAttributes`. When a subclass assigns to it, that subclass gets an
 * accessor of its own. Reading is then ordinary inheritance, with no search of the hierarchy and no cache.
 */
export function classAttribute(
  concern: string,
  member: Key,
  owner: object,
  initial: unknown,
  inherited?: ByClass,
): PropertyDescriptor {
  let value = initial;
  // The values of subclasses that override this accessor and assign through `super`. Giving such a class an accessor of
  // its own would replace its override, so its value is kept here.
  let overriding = inherited;

  function set(this: object, given: unknown): void {
    if (!Object.isExtensible(this)) {
      const target = nameOf(this);
      throw new ConcernError(
        "FROZEN_TARGET",
        `${target} is frozen, so it cannot take its own ${String(member)} of ${concern}. Assign before freezing.`,
        { concern, target, member },
      );
    }
    const [previous, copy] = [value, frozenCopy(given)];
    if (idOf(this) === idOf(owner)) {
      onRollback(() => (value = previous));
      value = copy;
    } else if (findDescriptor(this, member)?.set === set) {
      const own = classAttribute(concern, member, this, copy, overriding);
      assignedAttributes.add((own as { get: object }).get);
      onRollback(() => Reflect.deleteProperty(this, member));
      Object.defineProperty(this, member, own);
    } else setFor((overriding ??= new WeakMap()), this, copy);
  }

  function nearest(klass: object): unknown {
    for (const link of chainOf(idOf(klass))) {
      if (link === idOf(owner)) break;
      if (overriding!.has(link)) return overriding!.get(link);
    }
    return value;
  }

  return {
    configurable: true,
    get(this: object) {
      return overriding === undefined ? value : nearest(this);
    },
    set,
  };
}

/** The static accessor for one entry of `.classFields`. Each class has its own value, which is made on first use. */
export function classField(initializer: unknown): PropertyDescriptor {
  const values: ByClass = new WeakMap();
  return {
    configurable: true,
    get(this: object) {
      const id = idOf(this);
      if (!values.has(id)) values.set(id, initialValue(initializer, this));
      return values.get(id);
    },
    set(this: object, value: unknown) {
      setFor(values, this, value);
    },
  };
}
