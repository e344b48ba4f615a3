import { aloud } from "../../words/speech.js";
import { Part } from "../part.js";

/** @import { Frame } from "../../views/types.js" */
/** @import { Input } from "../attributes/input.js" */
/** @import { Narration } from "../playback/narration.js" */
/** @import { Session } from "../playback/session.js" */

/** Maths renderers hide their drawing from screen readers, and put MathML beside it. */
const SILENT = "[aria-hidden=true], [hidden], annotation, annotation-xml, script, style";

/** What a screen reader would say of a node. @param {Node} node @returns {string} */
function spokenText(node) {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.matches(SILENT)) return "";
  const label = node.getAttribute("aria-label") ?? node.getAttribute("alt");
  const text = label ?? [...node.childNodes].map(spokenText).join("");
  return label || node.matches("math *, br") ? ` ${text} ` : text;
}

/** @typedef {{session: Session, narration: Narration, input: Input, notes: {open?: object}}} Siblings */

/**
 * Shows the element's children in its slots. They stay in the host page, and so keep its styles
 * and its maths. A child with `data-frame` is the author's own sentence for that frame.
 * @extends {Part<Siblings>}
 */
export class Authored extends Part {
  /** @param {AbortSignal} left */
  connected(left) {
    const observer = new MutationObserver(this.figure.refresh);
    observer.observe(this.figure.element, { childList: true });
    left.addEventListener("abort", () => observer.disconnect());
  }

  /** It would be false of another input, and would give away a secret step. @param {Frame | null} frame */
  sentenceOf(frame) {
    const { element, session, input, notes } = this.figure;
    if (!frame || input.authors || notes.open || session.hides(frame.scene)) return [];
    const wanted = `${frame.scene.frame}`;
    return [...element.children].filter(
      (child) => child.getAttribute("data-frame")?.trim() === wanted,
    );
  }

  /** Empty if the frame has our own sentence. @param {Frame} frame */
  spoken(frame) {
    const text = this.sentenceOf(frame).map(spokenText).join(" ");
    return aloud(() => text.replace(/\s+/g, " ").trim());
  }

  afterRender() {
    const { element, root, narration } = this.figure;
    for (const slot of root.querySelectorAll("slot")) {
      const named = [...element.children].filter((child) => child.slot === slot.name);
      const nodes = slot.name === "sentence" ? this.sentenceOf(narration.frame) : named;
      const assigned = slot.assignedElements();
      if (nodes.length !== assigned.length || nodes.some((node, i) => node !== assigned[i]))
        slot.assign(...nodes);
    }
  }
}
