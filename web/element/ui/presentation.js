// `present`: the figure fills its window, and takes keys without needing the focus.

import { onHiddenSlide } from "../../hosts/reveal.js";
import { flag } from "../attributes/attributes.js";
import { Part } from "../part.js";
import { handleKey } from "../playback/keys.js";
import { focusInside, focusStage } from "./focus.js";

/** @import { Visibility } from "../host-page/visibility.js" */
/** @import { KeyTarget } from "../playback/keys.js" */

/** @typedef {KeyTarget & {visibility: Visibility}} Siblings */

/**
 * @extends {Part<Siblings>}
 */
export class Presentation extends Part {
  /** Whether the Present button started it. If so, Esc ends it and links omit `present`. */
  byButton = false;
  /** @type {AbortController | null} */
  #listening = null;

  get on() {
    return flag(this.figure.element, "present");
  }

  toggle() {
    const { element } = this.figure;
    if (this.on) return this.#leave();
    this.byButton = true;
    element.setAttribute("present", "");
    element.requestFullscreen?.().then(
      () => this.on || this.#releaseScreen(), // It may have ended while the browser was busy.
      () => {}, // If refused, the figure still fills the window.
    );
    focusStage(element);
  }

  #leave() {
    this.figure.element.removeAttribute("present");
    focusInside(this.figure.element, "button.present");
  }

  #releaseScreen() {
    if (this.figure.element.matches(":fullscreen")) document.exitFullscreen().catch(() => {});
  }

  /** @param {KeyboardEvent} event */
  #onKey = (event) => {
    const { element } = this.figure;
    if (onHiddenSlide(element) || element.shadowRoot?.querySelector("dialog[open]")) return;
    if (event.key === "Escape" && this.byButton) {
      event.stopPropagation();
      this.#leave();
    } else if (!event.composedPath().includes(element)) handleKey(event, this.figure);
  };

  /** @param {AbortSignal} removed */
  attached(removed) {
    this.#update();
    removed.addEventListener("abort", () => this.#update());
  }

  /** @param {string} name */
  attributeSet(name) {
    if (name === "present") this.#update();
  }

  /** Starts or stops presenting, to match the attribute. */
  #update() {
    const { element, isAttached } = this.figure;
    if ((this.on && isAttached) === !!this.#listening) return;
    if (this.#listening) {
      this.#listening.abort();
      [this.#listening, this.byButton] = [null, false];
      this.#releaseScreen();
      return;
    }
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    if (!onHiddenSlide(element)) this.figure.visibility.need();
    addEventListener("keydown", this.#onKey, { capture: true, signal });
    // In full screen the browser handles Esc itself, and fires no key event.
    const onFullscreenChange = () =>
      this.byButton && !element.matches(":fullscreen") && this.#leave();
    document.addEventListener("fullscreenchange", onFullscreenChange, { signal });
    const { style } = document.documentElement;
    const { overflow } = style;
    style.overflow = "hidden";
    signal.addEventListener("abort", () => Object.assign(style, { overflow }));
  }
}
