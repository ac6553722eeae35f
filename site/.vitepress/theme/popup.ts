/** The least distance between the popup and an edge of the window, in pixels. */
const MARGIN = 8;

/** Shows the type or the error that build/hover.ts has put on a name, when the reader points at it or taps it. */
export function showPopups(): void {
  const popup = Object.assign(document.createElement("div"), {
    className: "type-popup",
    role: "tooltip",
    hidden: true,
  });
  document.body.append(popup);

  // A tap sends `mouseover` too.
  addEventListener("mouseover", ({ target }) => {
    // The popup stays while the pointer is on it, so that a long type can be scrolled.
    if (!(target instanceof Element) || popup.contains(target)) return;
    const name = target.closest<HTMLElement>("[data-error]") ?? target.closest<HTMLElement>("[data-type]");
    popup.hidden = !name;
    if (!name) return;
    popup.replaceChildren(...contentOf(name.dataset));
    place(popup, name.getBoundingClientRect());
  });

  const hide = () => void (popup.hidden = true);
  addEventListener("keydown", ({ key }) => key === "Escape" && hide());
  addEventListener("popstate", hide);
}

function contentOf({ error, type, summary }: DOMStringMap): HTMLElement[] {
  const signature = element("pre", error ?? type ?? "");
  if (!summary) return [signature];
  // Every second piece stood between backticks.
  const pieces = summary.split("`").map((piece, index) => (index % 2 === 1 ? element("code", piece) : piece));
  return [signature, element("p", ...pieces)];
}

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** Puts the popup under the name, or over it if only that has room, and keeps it inside the window's width. */
function place(popup: HTMLElement, name: DOMRect): void {
  const { offsetWidth: width, offsetHeight: height } = popup;
  const { clientWidth, clientHeight } = document.documentElement;
  const goesOver = name.bottom + height > clientHeight - MARGIN && name.top - height > MARGIN;
  popup.style.left = `${Math.max(MARGIN, Math.min(name.left, clientWidth - width - MARGIN))}px`;
  popup.style.top = `${scrollY + (goesOver ? name.top - height : name.bottom)}px`;
}
