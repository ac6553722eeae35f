// An application that depends on the library alone, and so cannot name anything in ts-concerns.
import {
  Article,
  Collection,
  Evaluator,
  extend,
  Featured,
  Greetable,
  include,
  mix,
  Model,
  Num,
  Saveable,
  Searchable,
  Taggable,
  Timestamped,
  User,
} from "library";

export class Simple extends mix(Model, Timestamped, Taggable, Searchable, Greetable("nick"), Collection<string>()) {
  nick = "";
  kind() {
    return "simple";
  }
}
export class Configured extends mix(Featured, Saveable) {}
export class Review extends Article {}
export const Searched = include(class {}, Searchable);
export const guest = extend({ nick: "" }, Greetable("nick"));
export const { config, rules } = Review;
export const json = new User().toJSON();
export const value = new Num().accept(new Evaluator());
