const system = matchMedia("(prefers-color-scheme: dark)");

/** Follows the host page's `color-scheme`, or else the system setting. @param {Element} element */
function hostIsDark(element) {
  const css = getComputedStyle(element).colorScheme;
  const meta = document.querySelector("meta[name=color-scheme]")?.getAttribute("content") ?? "";
  const schemes = /light|dark/.test(css) ? css : meta;
  const [light, dark] = [/light/.test(schemes), /dark/.test(schemes)];
  return light === dark ? system.matches : dark;
}

/**
 * Tracks whether a figure is dark. No event fires when `color-scheme` changes, so this observes the
 * attributes and styles that could change it. For any other cause, a CSS transition in layout.css
 * fires `transitionend`.
 */
export class ColorScheme {
  #hostIsDark = false;
  #observer = new MutationObserver(() => this.#update());
  #element;
  #refresh;
  #onHostChange;

  /**
   * @param {Element} element @param {() => void} refresh
   * @param {() => void} onHostChange Called when an ancestor's attribute may have changed.
   */
  constructor(element, refresh, onHostChange) {
    this.#element = element;
    this.#refresh = refresh;
    this.#onHostChange = onHostChange;
  }

  get dark() {
    return (this.#element.getAttribute("theme") || (this.#hostIsDark && "dark")) === "dark";
  }

  #update = () => {
    this.#onHostChange();
    const before = this.#hostIsDark;
    this.#hostIsDark = hostIsDark(this.#element);
    if (before !== this.#hostIsDark) this.#refresh();
  };

  watch() {
    this.unwatch();
    /** @type {Node | null} */
    let node = this.#element;
    for (; node; node = node instanceof ShadowRoot ? node.host : node.parentNode)
      this.#observer.observe(node, { attributes: true });
    this.#observer.observe(document.head, { attributes: true, childList: true, subtree: true });
    system.addEventListener("change", this.#update);
    this.#element.shadowRoot?.addEventListener("transitionend", this.#update);
    this.#update();
  }

  unwatch() {
    this.#observer.disconnect();
    system.removeEventListener("change", this.#update);
    this.#element.shadowRoot?.removeEventListener("transitionend", this.#update);
  }
}
