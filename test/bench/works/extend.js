import { BATCH, concerns, fresh, times } from "../support.js";

const methods = { canBan: () => true };

function job(statement, scope) {
  const loop = `() => {
    let count = 0;
    for (let index = 0; index < kept.length; index++) {
      const user = (kept[index] = new User());
      ${statement};
      if (user.canBan()) count++;
    }
    return count;
  }`;
  return { run: fresh(loop, { ...scope, kept: times(BATCH, () => null) }), expected: BATCH, operations: BATCH };
}

export default {
  title: "giving a new object a role",
  sizes: { "a method": false, "a method and a field": true },
  contenders: {
    "`Object.setPrototypeOf`, one prototype for all"(hasField) {
      const User = fresh("class { rank = 2; }");
      const role = Object.assign(Object.create(User.prototype), methods);
      return job(`Object.setPrototypeOf(user, role)${hasField ? "; user.bans = 0" : ""}`, { User, role });
    },
    "`extend`"(hasField) {
      const Role = concerns
        .Concern("Role")
        .fields(hasField ? { bans: 0 } : {})
        .instanceMethods(methods);
      return job("extend(user, Role)", { User: fresh("class { rank = 2; }"), Role, extend: concerns.extend });
    },
  },
};
