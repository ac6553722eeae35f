// A library of custom elements, written with concerns and with plain mixin functions: 22 elements and six behaviours over
// a subclass of HTMLElement. Unlike a small synthetic class, that base has hundreds of members for the checks to go through.

const BEHAVIOURS = {
  Internals: {
    api: "readonly internals: ElementInternals;",
    body: "#internals?: ElementInternals; get internals() { return (this.#internals ??= this.attachInternals()); }",
    use: "this.internals.ariaLabel",
  },
  Focusing: {
    api: "isFocusable: boolean;",
    body: "isFocusable = true; override connectedCallback() { super.connectedCallback(); if (this.isFocusable) this.tabIndex = 0; }",
    use: "this.isFocusable",
  },
  InForm: {
    needs: "Internals",
    api: "readonly form: HTMLFormElement | null; readonly labels: NodeList; name: string; disabled: boolean; sent(): string | null;",
    body: `name = ""; disabled = false; sent() { return this.getAttribute("value"); }
      get form() { return this.internals.form; } get labels() { return this.internals.labels; }
      override invalidate(key?: PropertyKey) { this.internals.setFormValue(this.sent()); super.invalidate(key); }`,
    use: "this.labels",
  },
  Submitting: {
    needs: "Internals",
    api: "kind: string; submit(): void;",
    body: `kind = "submit"; submit() { this.internals.form?.submit(); }
      override connectedCallback() { this.addEventListener("click", () => this.submit()); super.connectedCallback(); }`,
    use: "this.kind",
  },
  Checked: {
    needs: "InForm",
    api: "readonly validity: ValidityState; check(): boolean; complain(text: string): void;",
    body: `get validity() { return this.internals.validity; } check() { return this.disabled || this.validity.valid; }
      complain(text: string) { this.internals.setValidity({ customError: true }, text); this.invalidate(); }`,
    use: "this.check()",
  },
  Reporting: {
    needs: "Checked",
    api: "report(event?: Event): void;",
    body: `report(event?: Event) { if (!this.check()) event?.preventDefault(); }
      override connectedCallback() { this.addEventListener("invalid", (event) => this.report(event)); super.connectedCallback(); }`,
    use: "this.report()",
  },
};

const CHOICES = [
  ...["Internals", "Focusing", "InForm", "Checked", "Reporting"].map((name) => [name]),
  ...["Internals", "Checked", "Reporting"].map((name) => ["Focusing", name]),
  ...["InForm", "Checked"].map((name) => [name, "Submitting"]),
  ["Internals", "Focusing"],
];

const BASE = `export class Widget extends HTMLElement {
  static properties: Record<string, { type?: unknown }> = {};
  static styles?: string;
  private isStale = false;
  isDrawn = false;
  connectedCallback() { this.invalidate(); }
  invalidate(_key?: PropertyKey) { this.isStale ||= true; }
  protected draw(): unknown { return null; }
}`;

/** A behaviour, after all that it needs. */
const lineOf = (name) => (name ? [...lineOf(BEHAVIOURS[name].needs), name] : []);

const STYLES = {
  "plain mixin functions": {
    head: "type Class<Instance> = abstract new (...args: any[]) => Instance;",
    behaviour(name, { needs, body }) {
      const beneath = ["Widget", ...lineOf(needs).map((each) => `${each}Api`)].join(" & ");
      return `export function ${name}<Parent extends Class<${beneath}>>(Base: Parent): Parent & Class<${name}Api> {
        abstract class Layer extends Base { ${body} }
        return Layer;
      }`;
    },
    base: (names) => [...new Set(names.flatMap(lineOf))].reduce((inner, name) => `${name}(${inner})`, "Widget"),
  },
  "`.body`": {
    head: 'import { Concern, mix } from "ts-concerns";',
    behaviour: (name, { needs, body }) =>
      `export const ${name} = Concern("${name}")${needs ? `.dependsOn(${needs})` : ""}.requires<Widget>()
        .body<${name}Api>((Base) => class extends Base { ${body} });`,
    base: (names) => `mix(Widget, ${names.join(", ")})`,
  },
};

function programIn({ head, behaviour, base }) {
  const behaviours = Object.entries(BEHAVIOURS).map(
    ([name, each]) => `export interface ${name}Api { ${each.api} }\n${behaviour(name, each)}`,
  );
  const elements = [...CHOICES, ...CHOICES].map(
    (names, index) => `export class Element${index} extends ${base(names)} {
      caption${index} = "";
      protected override draw() { return [this.id, this.caption${index}, ${names.map((name) => BEHAVIOURS[name].use).join(", ")}]; }
    }
    customElements.define("element-${index}", Element${index});`,
  );
  return [head, BASE, ...behaviours, ...elements].join("\n");
}

export const ELEMENTS = Object.entries(STYLES).map(([name, style]) => [name, programIn(style)]);
