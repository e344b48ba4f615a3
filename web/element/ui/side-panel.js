// Beside the picture: the current call, then the equations, the Python or the glossary.

import { html, nothing } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { Part } from "../part.js";

/** @import { Vocabulary } from "../../views/shared/vocabulary.js" */
/** @import { Equation, Frame, Template } from "../../views/types.js" */
/** @import { Session } from "../playback/session.js" */

const say = words.side;

const KEYWORDS = /(?<!")\b(def|return|for|in|while|if|and|del|match|case|yield)\b/;
const TABS = /** @type {const} */ (["equations", "python", "words"]);

/** @typedef {(typeof TABS)[number]} Tab */
/** @typedef {{session: Session, vocabulary: Vocabulary | null}} PaneContext */

/** The indent is a box of its own, so that a line which wraps stays inside it. */
function pythonLine(/** @type {string} */ line) {
  const [, indent, code, comment] = /^( *)([^#]*)(.*)$/.exec(line) ?? [];
  const parts = code.split(KEYWORDS).map((part, i) => (i % 2 ? html`<b>${part}</b>` : part));
  return html`<span>${indent}</span><span>${parts}<i>${comment}</i></span>`;
}

/** Each line has two boxes, so that a narrow panel breaks it before its `=`. @param {string} text @param {(text: string) => unknown} mark */
const equation = (text, mark) =>
  text.split("\n").map((line) => {
    const [left, ...rest] = line.split(/(?<= )(?== )/);
    const right = rest.length ? html`<span>${mark(rest.join(""))}</span>` : nothing;
    return html`<span class="row"><span>${mark(left)}</span>${right}</span>`;
  });

/** A term's forms, without those that are only its plural or its capital. @param {string} forms */
function distinct(forms) {
  const [first, ...others] = forms.split(", ");
  return [first, ...others.filter((form) => !form.toLowerCase().startsWith(first))].join(" / ");
}

/** @type {Record<Tab, (context: PaneContext, frame: Frame) => Template>} */
const PANES = {
  equations({ vocabulary }, { view, scene, summary }) {
    const mark = vocabulary?.marker("code") ?? String;
    const item = (/** @type {Equation} */ { text, spoken, live }) =>
      html`<li aria-current=${live ? "step" : nothing}>
        <span class="spoken">${live ? say.inUse() : ""} ${spoken}</span><pre translate="no">${equation(text, mark)}</pre></li>`;
    return html`<ol>${view.equations?.(scene, summary).map(item)}</ol>
      <p>${say.ask()} ${summary.smallest ? say.flippedEquations() : nothing}</p>`;
  },

  python({ session }, { scene, summary }) {
    const live = session.hides(scene) ? null : scene.line;
    const item = (/** @type {string} */ line, /** @type {number} */ i) =>
      html`<li aria-current=${i === live ? "step" : nothing}><pre translate="no">${pythonLine(line)}</pre></li>`;
    return html`<ol>${summary.python.map(item)}</ol>
      <p>${session.viewModule?.pythonNote?.()} ${summary.smallest ? say.flippedPython() : nothing}</p>`;
  },

  words: ({ vocabulary }) =>
    html`<dl>${vocabulary?.all.map(({ head, detail }) => html`<dt>${distinct(head)}</dt><dd>${detail}</dd>`)}</dl>`,
};

/** @typedef {PaneContext & {presentation: {on: boolean}}} Siblings */

/**
 * @extends {Part<Siblings>}
 */
export class SidePanel extends Part {
  /** @type {Tab} */
  #chosen = "equations";

  /** @param {Frame} frame */
  render(frame) {
    const [context, presenting] = [this.figure, this.figure.presentation.on];
    const tabs = TABS.filter((name) => name !== "python" || !context.options.plain);
    const { onlyPython } = context.session.viewModule ?? {};
    const open = onlyPython ? "python" : presenting ? "equations" : this.#chosen;
    const tab = (/** @type {Tab} */ name) => {
      const choose = () => {
        this.#chosen = name;
        this.figure.refresh();
      };
      return html`<button value=${name} aria-pressed=${open === name} @click=${choose}>${say[name]()}</button>`;
    };
    const mark = context.vocabulary?.marker("call", 0) ?? String;
    const parts = frame.view.call?.(frame.scene, frame.summary) ?? [];
    const call = html`<div class="call"><p class="label">${say.call()}</p>
      <code translate="no">${parts.map((part, i) => (i % 2 ? html`<b>${mark(part)}</b>` : mark(part)))}</code></div>`;
    return html`${frame.view.drawsCall || !parts.length ? nothing : call}
      <div class="tabs">${onlyPython ? nothing : tabs.map(tab)}</div>
      <div class="listing in-${open}" tabindex="0" role="group" aria-label=${say[open]()}>${PANES[open](context, frame)}</div>`;
  }

  /** Brings the live line into view, without scrolling the host's page. */
  afterRender() {
    const line = this.figure.root.querySelector(".listing [aria-current]");
    const list = line?.closest(".listing");
    if (!(line instanceof HTMLElement) || !list) return;
    const top = line.offsetTop - list.scrollTop;
    if (top >= 0 && top + line.offsetHeight <= list.clientHeight) return;
    list.scrollTop = line.offsetTop - (list.clientHeight - line.offsetHeight) / 2;
  }
}
