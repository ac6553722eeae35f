import { Box, Greetable, Model, Timestamped } from "library";
import { Concern, type ConcernFactory, mix, type Mixed } from "ts-concerns";

export interface Incrementing {
  increment(): this;
}
export const Counted: Concern<Incrementing & { count: number }> = Concern("Counted")
  .fields({ count: 0 })
  .instanceMethods<Incrementing>({
    increment() {
      this.count++;
      return this;
    },
  });

export const Limited: ConcernFactory<(limit: number) => Concern<{ limit: number }>> = Concern.factory((limit: number) =>
  Concern("Limited").fields({ limit }),
);

const PostBase: Mixed<typeof Model, [typeof Timestamped, typeof Counted]> = mix(Model, Timestamped, Counted);
export class Post extends PostBase {
  kind(): string {
    return `${this.increment().touches} ${this.id} ${this.secret}`;
  }
}

const CrateBase: Mixed<typeof Box, [typeof Counted]> = mix(Box, Counted);
export class Crate<Content> extends CrateBase<Content> {}

const BotBase: Mixed<[ReturnType<typeof Greetable<"nick">>]> = mix(Greetable("nick"));
export class Bot extends BotBase {
  nick: string = "hal";
}
