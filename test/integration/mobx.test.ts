import { action, autorun, computed, makeObservable, observable } from "mobx";
import { Concern, include, mix, prepend } from "ts-concerns";
import { Attributes, Dirty, Fields, loadAttributes } from "ts-concerns/model";
import { expect, test } from "vitest";

const Counted = Concern("Counted")
  .fields({ count: 0 })
  .instanceMethods({
    get twice() {
      return this.count * 2;
    },
    increment() {
      this.count++;
    },
  });

test("fields, getters and methods can be annotated wherever a constructor sets the fields", () => {
  for (const Host of [mix(Counted), include(class extends Object {}, Counted)]) {
    const counter = makeObservable(new Host(), { count: observable, twice: computed, increment: action });
    const seen: number[] = [];
    const stop = autorun(() => seen.push(counter.twice));
    counter.increment();
    stop();
    expect(seen).toEqual([0, 2]);
  }
});

test("MobX refuses a field that appears on first access, and an attribute", () => {
  for (const Host of [
    include(class {}, Counted),
    prepend(class {}, Counted),
    mix(Attributes({ count: { default: 0 } })),
  ]) {
    expect(() => makeObservable<{ count: number }>(new Host(), { count: observable })).toThrow("getter/setter");
  }
});

test("a loaded array, which MobX stores as a copy, is no change", () => {
  const Post = mix(Fields({ tags: { default: (): string[] => [] } }), Dirty);
  const post = loadAttributes(makeObservable(new Post(), { tags: observable }), { tags: ["a"] });
  expect([post.isChanged(), post.changes]).toEqual([false, {}]);
});
