// A role given to one object, and taken away again.
import { Concern, exclude, extend } from "ts-concerns";

class User {
  constructor(readonly name: string) {}
}

const Moderator = Concern("Moderator")
  .requires<{ name: string }>()
  .fields({ bans: 0 })
  .instanceMethods({
    ban(other: User) {
      this.bans++;
      return `${this.name} banned ${other.name}`;
    },
  })
  .excluded<"object">((user) => console.log(`${user.name} steps down after ${user.bans} ban`));

const [ada, bob] = [new User("Ada"), new User("Bob")];

console.log(extend(ada, Moderator).ban(bob)); // => Ada banned Bob
console.log(ada instanceof Moderator, bob instanceof Moderator); // => true false

exclude(ada, Moderator); // => Ada steps down after 1 ban
console.log(ada, ada instanceof Moderator); // => User { name: 'Ada' } false
