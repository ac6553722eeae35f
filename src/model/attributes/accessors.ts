import { isPrototype, type Place } from "../../compose/shipped.js";
import { generateFor } from "../../state/class-cache.js";
import { observe, revision } from "../../state/revision.js";
import { type Key, prototypeOf } from "../../support/objects.js";
import { castForSetter, handed, isCast } from "./cast.js";
import { remember } from "./history.js";
import {
  type Attribute,
  type Declaration,
  declared,
  isDeferred,
  layouts,
  mergedAttributes,
  overridingSetter,
  ownSetters,
} from "./layout.js";
import { missingValue, store } from "./values.js";

type Writer = (record: object, own: Attribute, given: unknown) => void;

interface Accessor {
  get(this: object): unknown;
  set(this: object, value: unknown): void;
}

function readMissing(record: object, own: Attribute): unknown {
  // Tools such as test spies read every key of a prototype. A prototype is not a record, so no default may run for it.
  if (isPrototype(record)) return undefined;
  const { attributes } = layouts.forRecord(record);
  return missingValue(record, attributes.get(own.name) ?? own);
}

function writesAlike(one: Attribute, other: Attribute | undefined): boolean {
  const options = ["default", "schema", "normalize", "lazy", "history"] as const;
  return !!other && options.every((key) => Object.is(one[key], other[key]));
}

/**
 * Makes the slow but always correct way to write an attribute, which looks its options up on each call.
 *
 * A setter normally uses the options that the attribute had when its concern was applied. A later `include` or
 * `exclude` can change those options, so after any change to any class the setters call this writer. If the writer
 * finds that the options are still the same, it updates `checkedAt`, and the setters go back to their fast way.
 */
function checkedWriter(declaration: Declaration, built: readonly Attribute[]): Writer {
  let triedAt = -1;
  return (record, own, given) => {
    if (triedAt !== revision.current && !declaration.isContested) {
      triedAt = revision.current;
      observe(declaration.prototype);
      const current = mergedAttributes(declaration.prototype);
      if (built.every((each) => writesAlike(each, current.get(each.name)))) declaration.checkedAt = triedAt;
    }
    const attribute = layouts.forRecord(record).attributes.get(own.name) ?? own;
    store(record, attribute, castForSetter(record, attribute, given));
  };
}

function closureAccessor(attribute: Attribute, write: Writer): Accessor {
  const { slot, declaration } = attribute;
  const isPlain = !isCast(attribute) && !attribute.history && !isDeferred(attribute);
  return {
    get() {
      const value = (this as Record<Key, unknown>)[slot];
      return value !== undefined || slot in this ? value : readMissing(this, attribute);
    },
    set(given) {
      if (declaration.checkedAt !== revision.current) write(this, attribute, given);
      else if (isPlain) (this as Record<Key, unknown>)[slot] = given;
      else store(this, attribute, castForSetter(this, attribute, given));
    },
  };
}

function generatedAccessors(holder: object, built: readonly Attribute[], write: Writer): Accessor[] | undefined {
  return generateFor<Accessor[]>(holder, (refer, quote) => {
    const sources = built.map((attribute) => {
      const [own, slot] = [refer(attribute), refer(attribute.slot)];
      let value = isCast(attribute) ? `${refer(castForSetter)}(this,${own},given)` : "given";
      if (attribute.normalize && !attribute.schema) {
        const done = `${refer(handed)}.cast`;
        value = `${done}?.record===this&&${done}.slot===${slot}&&${refer(Object.is)}(${done}.given,given)?${done}.value:${refer(attribute.normalize)}(given)`;
      }
      const history = attribute.history ? `${refer(remember)}(this,${quote(attribute.name)},value)` : "";
      const storing = isDeferred(attribute) ? `${refer(store)}(this,${own},value)` : `this[${slot}]=value;${history}`;
      return `{
        get(){const value=this[${slot}];return value!==undefined||${slot} in this?value:${refer(readMissing)}(this,${own})},
        set(given){
          if(${refer(attribute.declaration)}.checkedAt!==${refer(revision)}.current)return ${refer(write)}(this,${own},given);
          const value=${value};${storing}}}`;
    });
    return `[${sources.join()}]`;
  });
}

/**
 * An accessor that passes each read and write on to the accessor of `parent`. It is needed when class B overrides A's
 * `title` setter and class C declares `title` again: a plain accessor on C would bypass B's setter.
 */
function forwardingAccessor(name: string, parent: object, own: Accessor): Accessor {
  return {
    get() {
      return name in parent ? Reflect.get(parent, name, this) : own.get.call(this);
    },
    set(value) {
      if (!(name in parent)) own.set.call(this, value);
      else if (!Reflect.set(parent, name, value, this)) throw new TypeError(`Cannot set ${name}, which has no setter`);
    },
  };
}

/** Defines a getter and a setter for each attribute of one `Attributes(…)`, as that concern is applied to a class. */
export function defineAccessors(place: Place, declaration: Declaration, built: readonly Attribute[]): void {
  const { holder } = place;
  const others = declared.of(declaration.prototype).filter((other) => other !== declaration);
  const write = checkedWriter(declaration, built);
  const accessors = generatedAccessors(holder, built, write) ?? built.map((each) => closureAccessor(each, write));

  for (const [index, { name }] of built.entries()) {
    let accessor = accessors[index]!;
    ownSetters.set(Reflect.get(accessor, "set"), {});
    const earlier = others.filter(({ specs }) => specs.has(name));
    if (earlier.length > 0 && overridingSetter(prototypeOf(holder)!, name) !== undefined) {
      for (const other of earlier) Object.assign(other, { isContested: true, checkedAt: -1 });
      const parent = place.parent();
      accessor = forwardingAccessor(name, parent, accessor);
      ownSetters.set(Reflect.get(accessor, "set"), { forwardsTo: parent });
    }
    Object.defineProperty(holder, name, { ...accessor, configurable: true });
  }
}
