import { watchScheme } from "../../hosts/color-scheme.js";
import { Part } from "../part.js";

/** @import { Language } from "./language.js" */

/** @typedef {{language: Language}} Siblings */

/**
 * Tracks whether a figure is dark.
 * @extends {Part<Siblings>}
 */
export class ColorScheme extends Part {
  #hostIsDark = false;

  get dark() {
    return (this.figure.element.getAttribute("theme") || (this.#hostIsDark && "dark")) === "dark";
  }

  /** @param {AbortSignal} signal */
  connected(signal) {
    const { element, language, refresh } = this.figure;
    const update = (/** @type {boolean} */ dark) => {
      language.follow(); // The ancestor's attribute that has changed may be `lang`.
      if (dark === this.#hostIsDark) return;
      this.#hostIsDark = dark;
      refresh();
    };
    watchScheme(element, update, signal);
  }
}
