// `memoize`: each record remembers what a method of at most one argument has returned.
import { type AnyConcern, Concern, mix, prepend } from "ts-concerns";
import { declarations, hiddenState, type MethodName } from "ts-concerns/macros";

const wrappers = declarations<AnyConcern>();

// Each call makes a new concern with a cache of its own. A subclass that overrides the method can then memoize it again.
function wrapperFor(klass: Function, name: string): AnyConcern {
  const results = hiddenState<Map<unknown, unknown>>(name);
  const wrapper: AnyConcern = Concern("Memoized").instanceMethods((parent) => ({
    [name](argument?: unknown): unknown {
      const compute = (): unknown => Reflect.apply(Reflect.get(parent, name), this, [argument]);
      // If a hook called the macro, `exclude` takes the declaration away and leaves this wrapper.
      if (!wrappers.of(klass).includes(wrapper)) return compute();
      const known = results.get(this) ?? new Map<unknown, unknown>();
      if (!known.has(argument)) results.set(this, known.set(argument, compute()));
      return known.get(argument);
    },
  }));
  return wrapper;
}

export const Memoizing = Concern("Memoizing").classMethods({
  memoize<Host extends object>(this: Function & { prototype: Host }, name: MethodName<Host, [never]>) {
    const klass: Function = this;
    const wrapper = wrapperFor(klass, name);
    // `prepend` puts the wrapper in front of the class's own method.
    prepend(klass, wrapper);
    wrappers.add(klass, wrapper);
  },
});

class Rates extends mix(Memoizing) {
  static {
    this.memoize("rate");
  }
  lookups = 0;
  rate(currency: string) {
    this.lookups++;
    return currency === "EUR" ? 1.1 : 1;
  }
}

const rates = new Rates();
console.log(rates.rate("EUR"), rates.rate("EUR"), rates.rate("USD"), JSON.stringify(rates)); // => 1.1 1.1 1 {"lookups":2}
