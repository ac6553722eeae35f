import { css, html, LitElement } from "lit";
import { Concern, Configurable, mix, setCodeGeneration } from "ts-concerns";
import { Visitable } from "ts-concerns/dispatch";
import { Callbacks } from "ts-concerns/model";

if (location.search.includes("closures")) setCodeGeneration(false);

/** An ordinary Lit mixin, which knows nothing of concerns. */
const Highlightable = <Base extends new (...args: any[]) => LitElement>(base: Base) => {
  class Highlight extends base {
    static properties = { highlighted: { type: Boolean, reflect: true } };
    declare highlighted: boolean;
    override connectedCallback() {
      super.connectedCallback();
      this.dataset.mixin = "connected";
    }
  }
  return Highlight as Base & (new (...args: any[]) => { highlighted: boolean });
};

const Counting = Concern("Counting")
  .dependsOn(Callbacks("count"), Configurable({ step: 1 }))
  .requires<LitElement>()
  .classAttributes({
    properties: { label: { type: String } },
    styles: css`
      button {
        color: rgb(1, 2, 3);
      }
    `,
  })
  .fields({ count: 0 })
  .instanceMethods((parent) => ({
    connectedCallback() {
      parent.connectedCallback.call(this);
      this.dataset.concern = "connected";
    },
    increment() {
      this.runCallbacks("count", () => (this.count += this.constructor.config.step));
    },
  }))
  .included((host) => host.after("count", "requestUpdate"));

class CountButton extends mix(
  LitElement,
  Counting,
  Visitable,
  Concern("Highlightable").requires<LitElement>().mixin(Highlightable),
) {
  static {
    this.configure({ step: 2 });
    this.after("count", (button) => (button.highlighted = true));
  }
  declare label: string;
  override render() {
    const kind = this.accept({ visitCounting: () => "counter" });
    return html`<button @click=${() => this.increment()}>${this.label} ${kind} ${this.count}</button>`;
  }
}

customElements.define("count-button", CountButton);
