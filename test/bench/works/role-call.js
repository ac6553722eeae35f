import { concerns, fresh, times } from "../support.js";

const COUNT = 10_000;
const Role = concerns.Concern("Role").instanceMethods({ canBan: () => true });

function job(prepare) {
  const User = fresh("class { rank = 2; level() { return this.rank; } }");
  const users = times(COUNT, () => prepare(new User()));
  const loop =
    "() => { let sum = 0; for (let index = 0; index < users.length; index++) sum += users[index].level(); return sum; }";
  return { run: fresh(loop, { users }), expected: 2 * COUNT, operations: COUNT };
}

export default {
  title: "a method call on objects with a role",
  sizes: { "10,000 objects": COUNT },
  contenders: {
    "plain objects": () => job((user) => user),
    "ts-concerns": () => job((user) => concerns.extend(user, Role)),
  },
};
