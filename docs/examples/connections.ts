// One subclass for each database connection.
import { Concern, mix } from "ts-concerns";

const ConnectedTo = Concern.factory((connection: string) =>
  Concern("ConnectedTo")
    .classAttributes({ connection })
    .requires<{}, { table: string }>()
    .classMethods({
      count() {
        return `SELECT count(*) FROM ${this.table} -- on ${this.connection}`;
      },
    }),
);

class User {
  static table = "users";
}

const Users = {
  primary: mix(User, ConnectedTo("primary")),
  replica: mix(User, ConnectedTo("replica")),
};

console.log(Users.replica.count()); // => SELECT count(*) FROM users -- on replica
console.log(Users.primary.name, new Users.primary() instanceof User); // => User+ConnectedTo("primary") true
