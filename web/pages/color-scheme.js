import { lightness, watchScheme } from "../hosts/color-scheme.js";

/**
 * One of our pages follows the page that frames it, if it may look at that, or else the system. A
 * notebook's frame is sandboxed, so the notebook sends the colour of its text.
 * @param {(scheme: "light" | "dark") => void} apply
 */
export function followScheme(apply = setTheme) {
  const report = (/** @type {boolean} */ dark) => apply(dark ? "dark" : "light");
  const watching = new AbortController();
  watchScheme(frameElement, report, watching.signal);
  addEventListener("pagehide", ({ persisted }) => persisted || watching.abort());
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || data?.subject !== "drop-digits.text") return;
    watching.abort();
    report((lightness(String(data.color)) ?? 0) > 0.5);
  });
}

/** @param {"light" | "dark"} scheme */
export function setTheme(scheme) {
  document.documentElement.dataset.theme = scheme;
}
