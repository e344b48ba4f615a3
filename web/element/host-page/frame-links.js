import { prefersReducedMotion } from "../../hosts/motion.js";
import { Part } from "../part.js";

/** @import { Input } from "../attributes/input.js" */
/** @import { Playback } from "../playback/keys.js" */
/** @import { Visibility } from "./visibility.js" */

/** @param {string} url */
const withoutHash = (url) => url.split("#")[0];

/** @typedef {Playback & {input: Input, visibility: Visibility}} Siblings */

/**
 * Follows the host page's links to this figure's frames: `<a href="#ID" data-frame="5">`.
 * @extends {Part<Siblings>}
 */
export class FrameLinks extends Part {
  /** It listens before the host's router, which would scroll. @param {AbortSignal} left */
  connected(left) {
    this.figure.element.ownerDocument.addEventListener("click", this, {
      capture: true,
      signal: left,
    });
  }

  /** The id may be that of a wrapper, such as a `<figure>`. @param {HTMLAnchorElement} link */
  #isMeant(link) {
    const { element } = this.figure;
    const isHere =
      link.getAttribute("href")?.startsWith("#") ||
      withoutHash(link.href) === withoutHash(location.href);
    const root = /** @type {Document | ShadowRoot} */ (element.getRootNode());
    const id = new URLSearchParams(
      `id=${link.hash.slice(1).replace(/[+&]/g, encodeURIComponent)}`,
    ).get("id");
    const target = isHere && id ? root.getElementById(id) : null;
    return target === element || target?.querySelector("drop-digits") === element;
  }

  /** @param {MouseEvent} event */
  handleEvent(event) {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const frame = link?.dataset.frame?.trim() ?? "";
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (!link || !/^\d+$/.test(frame) || !this.#isMeant(link)) return;
    event.preventDefault();
    event.stopPropagation();
    const { input, player, autoplay, notes, visibility } = this.figure;
    if (input.authors) input.visit(input.authors); // The prose is about the author's input.
    visibility.need();
    autoplay.pause();
    notes.close();
    player.move(() => +frame);
    this.#bringIntoSight();
  }

  #bringIntoSight() {
    const stage = this.figure.root.querySelector(".stage") ?? this.figure.element;
    const { top, bottom, height } = stage.getBoundingClientRect();
    const seen = Math.min(bottom, innerHeight) - Math.max(top, 0);
    if (seen > 0.7 * Math.min(height, innerHeight)) return;
    stage.scrollIntoView({ block: "center", behavior: prefersReducedMotion() ? "auto" : "smooth" });
  }
}
