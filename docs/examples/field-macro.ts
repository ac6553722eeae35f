// A `field` macro with a fluent builder.
import { Concern, mix } from "ts-concerns";
import { declarations } from "ts-concerns/macros";

export class Field {
  #label: string;
  #isRequired = false;

  constructor(name: string) {
    this.#label = name;
  }

  label(text: string): this {
    this.#label = text;
    return this;
  }

  required(): this {
    this.#isRequired = true;
    return this;
  }

  render(): string {
    return this.#label + (this.#isRequired ? "*" : "");
  }
}

const formFields = declarations<Field>();

export const Form = Concern("Form").classMethods({
  field(name: string) {
    const field = new Field(name);
    formFields.add(this, field);
    return field;
  },
  render() {
    return formFields
      .of(this)
      .map((field) => field.render())
      .join(", ");
  },
});

class Login extends mix(Form) {
  static {
    this.field("email").label("Email").required();
  }
}

class Signup extends Login {
  static {
    this.field("nick");
  }
}

console.log(Signup.render()); // => Email*, nick
console.log(Login.render()); // => Email*
Login.field("code");
console.log(Signup.render()); // => Email*, code, nick
