// Whether the page around a figure is light or dark.

const system = matchMedia("(prefers-color-scheme: dark)");

/** From 0 for black to 1 for white, or null if it is translucent. @param {string} color As computed. */
export function lightness(color) {
  const [a, b, c, alpha = 1] = (color.match(/(?<![\w-])-?[\d.]+/g) ?? []).map(Number);
  if (!(alpha > 0.5) || c === undefined) return null;
  if (/^(ok)?l/.test(color)) return color.startsWith("ok") ? a : a / 100;
  return (0.3 * a + 0.59 * b + 0.11 * c) / (color.startsWith("rgb") ? 255 : 1);
}

/** The element and its ancestors, across shadow roots. @param {Element} element */
function* ancestors(element) {
  /** @type {Element | null | undefined} */
  let node = element;
  for (; node; node = node.parentElement ?? /** @type {ShadowRoot} */ (node.parentNode)?.host)
    yield node;
}

/**
 * A page that names one `color-scheme` is believed. Otherwise its text decides, because the
 * background may be a picture or belong to a sibling, as on a slide. Black text may be only the
 * default, and grey text suits both, so then the background decides.
 * @param {Element} element
 */
function isOnDark(element) {
  const { colorScheme, color } = getComputedStyle(element);
  const meta = element.ownerDocument.querySelector("meta[name=color-scheme]");
  const schemes = /light|dark/.test(colorScheme) ? colorScheme : meta?.getAttribute("content");
  const [light, dark] = [/light/, /dark/].map((name) => name.test(schemes ?? ""));
  if (light !== dark) return dark;
  const text = lightness(color);
  if (text && Math.abs(text - 0.5) > 0.15) return text > 0.5;
  for (const node of ancestors(element)) {
    const background = lightness(getComputedStyle(node).backgroundColor);
    if (background !== null) return background < 0.5;
  }
  return dark && system.matches;
}

/**
 * Reports whether the page around an element is dark, now and whenever that may have changed. No
 * event says so, so this observes the attributes and style sheets that could change it.
 * @param {Element | null} element Null to follow the system. @param {(dark: boolean) => void} report
 * @param {AbortSignal} [signal] Stops the reports.
 */
export function watchScheme(element, report, signal) {
  const update = () => report(element ? isOnDark(element) : system.matches);
  system.addEventListener("change", update, { signal });
  if (element) {
    const { ownerDocument: host, shadowRoot } = element;
    const observer = new MutationObserver(update);
    for (const node of ancestors(element)) observer.observe(node, { attributes: true });
    observer.observe(host.head, { attributes: true, childList: true, subtree: true });
    signal?.addEventListener("abort", () => observer.disconnect());
    host.head.addEventListener("load", update, { signal, capture: true });
    // The page may fade to its new theme. For any other cause, see `.scheme` in layout.css.
    for (const node of [host.body, shadowRoot])
      node?.addEventListener("transitionend", update, { signal });
  }
  update();
}
