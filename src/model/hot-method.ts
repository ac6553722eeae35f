import type { Place } from "../compose/shipped.js";
import { type ClassCache, generateFor } from "../state/class-cache.js";
import { checkSurplus } from "../support/arguments.js";
import { methodDescriptor } from "../support/objects.js";

/** The body of a method such as `assign`, built for the records of one class. */
export type Implementation = (record: object, first?: never, second?: never) => unknown;

interface HotMethod<Name extends string, Plan> {
  readonly name: Name;
  /**
   * How many arguments the method takes, at most two. More are refused. If this is not set, extra arguments are
   * ignored.
   */
  readonly arity?: number;
  readonly plans: ClassCache<Plan>;
  /** Builds the implementation, at the first call for each class. If it throws, the next call tries again. */
  readonly prepare: (plan: Plan) => Implementation;
}

/**
 * Makes a function that defines a fast method, such as `assign` or `isValid`, on a class. The method looks up the
 * cached plan of the record's class, and calls the implementation that `prepare` built for that plan.
 *
 * The method is generated separately for each class, so that V8 sees few kinds of record there and can inline the
 * lookup.
 */
export function hotMethod<Name extends string, Plan extends Record<Name, Implementation | undefined>>({
  name,
  arity,
  plans,
  prepare,
}: HotMethod<Name, Plan>): (place: Place) => void {
  const first = (plan: Plan): Implementation =>
    ((plan as Record<Name, Implementation | undefined>)[name] = prepare(plan));
  const refuse = (...args: unknown[]): void => checkSurplus(name, arity!, args.slice(arity));
  const limit = arity ?? Infinity;

  const shared: unknown = {
    [name](this: object, one?: never, two?: never): unknown {
      // oxlint-disable-next-line prefer-rest-params -- a rest parameter would be allocated on each call
      if (arguments.length > limit) refuse(...arguments);
      const plan = plans.forRecord(this);
      return (plan[name] ?? first(plan))(this, one, two);
    },
  }[name];

  return function defineMethod({ holder }) {
    const method = generateFor(
      holder,
      (refer, quote) => `{${quote(name)}(one,two){
        if(arguments.length>${limit})${refer(refuse)}(...arguments);
        let entry;const plan=${plans.source(refer, "this")};
        return(plan[${quote(name)}]??${refer(first)}(plan))(this,one,two)}}[${quote(name)}]`,
    );
    Object.defineProperty(holder, name, methodDescriptor(method ?? shared));
  };
}

/** Like `hotMethod`, but defines a getter. */
export function hotGetter<Name extends string, Plan extends Record<Name, Implementation | undefined>>(
  getter: HotMethod<Name, Plan>,
): (place: Place) => void {
  const defineMethod = hotMethod(getter);
  return (place) => {
    defineMethod(place);
    const get = Reflect.get(place.holder, getter.name) as () => unknown;
    Object.defineProperty(place.holder, getter.name, { get, configurable: true });
  };
}
