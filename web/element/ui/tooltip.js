import { Part } from "../part.js";
import { focusStage } from "./focus.js";

/** @import { Vocabulary } from "../../views/shared/vocabulary.js" */

/** If a term stopped being a tab stop as the focus left it, Orca would not speak the next control. */
const LINGER_MS = 1000;

/** @typedef {{vocabulary: Vocabulary | null}} Siblings */

/**
 * Explains the glossary term that is pointed at, tapped or focused.
 * @extends {Part<Siblings>}
 */
export class Tooltip extends Part {
  /** @type {Element | null} */
  #term = null;
  #note = Object.assign(document.createElement("p"), { id: "tooltip", hidden: true });
  /** The text of the term that had the focus before this render. @type {string | undefined} */
  #focusedTerm;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  connected() {
    this.#note.setAttribute("role", "tooltip");
  }

  /** Where it goes in the layout. */
  get node() {
    return this.#note;
  }

  /** @param {Event} event */
  handleEvent(event) {
    const target = /** @type {Element} */ (event.target);
    if (event instanceof KeyboardEvent) {
      if (event.key === "Escape" && this.#term) event.stopPropagation();
      if (event.key === "Tab") this.#setTabbing(true);
      return this.#show(null);
    }
    if (event.type === "focusout") {
      clearTimeout(this.#timer);
      const root = /** @type {ShadowRoot} */ (this.#note.getRootNode());
      this.#timer = setTimeout(
        () => this.#setTabbing(!!root.activeElement?.matches(".term")),
        LINGER_MS,
      );
    }
    if (target === this.#note) return; // The pointer may move onto it, to read on.
    // A finger leaves as soon as it has tapped, and only its next tap should close the note.
    if (event instanceof PointerEvent && event.pointerType === "touch" && event.type !== "click")
      return;
    this.#show(
      ["focusout", "pointerleave"].includes(event.type)
        ? null
        : target.closest(".term, .picture .text"),
    );
  }

  /** The figure renders in a microtask, and so before Tab moves the focus. @param {boolean} tabbing */
  #setTabbing(tabbing) {
    const vocabulary = this.figure.vocabulary;
    if (!vocabulary || vocabulary.tabbing === tabbing) return;
    vocabulary.tabbing = tabbing;
    this.figure.refresh();
  }

  /** A label in the picture has no marked terms, so its text is searched for them. @param {Element} term */
  #meaningOf(term) {
    const entries = () =>
      this.figure.vocabulary?.find(term.textContent ?? "", term.matches(".mono")) ?? [];
    return (
      term.getAttribute("data-means") ??
      entries()
        .map(({ detail }) => detail)
        .join(" ")
    );
  }

  /** @param {Element | null} term */
  #show(term) {
    this.#term?.removeAttribute("aria-describedby");
    const [note, means] = [this.#note, term ? this.#meaningOf(term) : ""];
    [this.#term, note.textContent, note.hidden] = [means ? term : null, means, !means];
    const root = note.offsetParent;
    if (!term || !(root instanceof HTMLElement)) return;
    term.setAttribute("aria-describedby", note.id);
    const [frame, at] = [root.getBoundingClientRect(), term.getBoundingClientRect()];
    const scale = frame.width / root.offsetWidth; // A slide may be scaled.
    const [x, top, bottom] = [at.left - frame.left, at.top - frame.top, at.bottom - frame.top].map(
      (n) => n / scale,
    );
    note.style.left = "0";
    note.style.left = `${Math.max(4, Math.min(x - 12, root.clientWidth - note.offsetWidth - 4))}px`;
    const above = Math.min(top, at.top / scale) >= note.offsetHeight;
    note.style.top = `${root.scrollTop + (above ? top - note.offsetHeight : bottom)}px`;
  }

  beforeRender() {
    this.#focusedTerm = this.figure.root.querySelector(".term:focus")?.textContent;
  }

  /** A term may have gone with its sentence, as during play, or have become another. */
  afterRender() {
    const focused = this.figure.root.querySelector(".term[tabindex]:focus");
    if (this.#focusedTerm && focused?.textContent !== this.#focusedTerm)
      focusStage(this.figure.element);
    const term = this.#term;
    if (term && !(term.isConnected && this.#meaningOf(term) === this.#note.textContent))
      this.#show(null);
  }
}
