// A `field` macro with a fluent builder.
import { Concern, mix } from "ts-concerns";

class Field {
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

const NO_FIELDS: Field[] = [];

const Form = Concern("Form")
  .classAttributes({ formFields: NO_FIELDS })
  .classMethods({
    field(name: string) {
      // The list is frozen, so this assigns a longer one. The Field in it is an instance and stays as it is.
      const field = new Field(name);
      this.formFields = [...this.formFields, field];
      return field;
    },
    render() {
      return this.formFields.map((field) => field.render()).join(", ");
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
