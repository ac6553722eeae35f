import { present, User } from "library";
import { mix } from "ts-concerns";
import { Attributes, Callbacks } from "ts-concerns/model";

const user = new User();

// @error '"destroy"' is not assignable
User.before("destroy", "notify");
// @error '"destroy"' is not assignable
user.runCallbacks("destroy", () => {});
// @error '"notfy"' is not assignable
User.after("save", "notfy");
// @error '"email"' is not assignable
User.after("save", "email");
// @error '"greet"' is not assignable
User.after("save", "greet");
// @error '"isVald"' is not assignable
User.after("save", "notify", { if: "isVald" });
// @error Property 'madeUp' does not exist on type 'User'
User.before("save", (record) => record.madeUp);
// @error '"emial"' is not assignable
User.validates("emial", present);
// @error ~standard
User.validates("email", /@/);
// @error '"check"' is not assignable
User.validate("check");

// @error 'nmae' does not exist
user.assign({ nmae: "Ada" });
// @error 'string' is not assignable to type 'number'
user.assign({ visits: "many" });
// @error 'number' is not assignable to type 'string'
user.name = 1;
// @error '"nmae"' is not assignable
user.historyOf("nmae");
// @error 'histroy' does not exist
Attributes({ name: { default: "", histroy: true } });
// @error The member 'name' clashes
mix(User, Attributes({ name: { default: 0 } }));
// @error This is a concern factory. Call it
mix(Callbacks);
