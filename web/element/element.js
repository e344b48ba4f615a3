import { LitElement } from "lit";
import { ATTRIBUTES } from "../generated/markup.js";
import { keepDrags, onHiddenSlide } from "../hosts/reveal.js";
import { Stage } from "../picture/stage.js";
import { adoptProperties, reflectAttributes } from "./attributes/properties.js";
import { Figure } from "./figure.js";
import { FIGURE } from "./figure-key.js";
import { handleKey } from "./playback/keys.js";
import { focusStage } from "./ui/focus.js";
import { layout } from "./ui/layout.js";
import { scrollToLiveLine } from "./ui/side-panel.js";
import { adoptStyles } from "./ui/styles.js";

/** A figure waits this long for its language, and then starts in English. */
const LANGUAGE_MS = 3000;

const sleep = (/** @type {number} */ ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** `<drop-digits>`: the public interface of a `Figure`. See docs/reference.md. */
export class DropDigits extends LitElement {
  static get observedAttributes() {
    // biome-ignore lint/complexity/noThisInStatic: Lit prepares the class that this is read on.
    return [...super.observedAttributes, ...ATTRIBUTES];
  }

  static {
    reflectAttributes(DropDigits.prototype);
  }

  #figure = new Figure(this, () => this.requestUpdate());
  #player = this.#figure.player;
  #stage = new Stage((draw) => this.#figure.draw(draw));
  /** The text of the term that had the focus before this render. @type {string | undefined} */
  #focusedTerm;
  [FIGURE] = this.#figure;

  constructor() {
    super();
    keepDrags(this);
    this.addEventListener("keydown", (event) => {
      if (!onHiddenSlide(this)) handleKey(event, this.#figure);
    });
  }

  get ready() {
    const opened = this.#player.settled().then(() => this.#figure.session.exercise?.ready);
    return this.#onScreenAfter(opened.then(() => this.#figure.language.arrived));
  }

  get error() {
    return this.#figure.language.during(() => this.#figure.problem?.message ?? null);
  }

  get result() {
    return this.#player.run?.summary.result ?? null;
  }

  get frame() {
    return this.#player.frame;
  }

  set frame(frame) {
    if (frame === null || frame === undefined) this.removeAttribute("frame");
    else this.setAttribute("frame", String(frame));
  }

  get frameCount() {
    return this.#player.run?.summary.count ?? 0;
  }

  get state() {
    if (!this.#player.scene) return null;
    const { rule, k, xs, ys } = this.#player.scene;
    return { rule, k, xs: xs.map((piece) => piece[1]), ys: ys.map((piece) => piece[1]) };
  }

  /** @param {number} frame */
  seek(frame) {
    return this.#onScreenAfter(this.#player.move(() => frame));
  }

  next() {
    return this.#onScreenAfter(this.#player.move(({ frame }) => frame + 1));
  }

  previous() {
    return this.#onScreenAfter(this.#player.move(({ frame }) => frame - 1));
  }

  play() {
    this.#figure.autoplay.play();
  }

  pause() {
    this.#figure.autoplay.pause();
  }

  /** A script that waits for the figure needs it, even off screen. @param {Promise<void>} change */
  async #onScreenAfter(change) {
    this.#figure.visibility.need();
    await change;
    if (this.#figure.attached) await this.updateComplete;
  }

  createRenderRoot() {
    const root = this.shadowRoot ?? this.attachShadow({ mode: "open" });
    adoptStyles(root);
    return root;
  }

  connectedCallback() {
    super.connectedCallback();
    adoptProperties(this);
    this.#figure.connected();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#figure.disconnected();
  }

  /** @param {string} name @param {string | null} old @param {string | null} value */
  attributeChangedCallback(name, old, value) {
    this.#figure.attributeSet(name, old !== value);
  }

  async scheduleUpdate() {
    if (!this.hasUpdated) {
      await sleep(0); // The first layout is slow, so let the downloads start before it.
      await Promise.race([this.#figure.language.arrived, sleep(LANGUAGE_MS)]);
    }
    super.scheduleUpdate();
  }

  render() {
    const { root, session, translation } = this.#figure;
    adoptStyles(root, session.viewModule?.styles);
    translation.beforeRender();
    this.#focusedTerm = root.querySelector(".term:focus")?.textContent;
    return this.#figure.draw(() => layout(this.#figure));
  }

  updated() {
    const figure = this.#figure;
    const { root, session, language, autoplay, presentation } = figure;
    const subject = session.shown && { ...session.shown, language: language.code };
    const canvas = /** @type {HTMLElement | null} */ (root.querySelector(".canvas"));
    const movingMs = this.#stage.show(canvas, subject, autoplay.transitionMs, presentation.on);
    this.#stage.highlight(figure.follow.position);
    figure.narration.catchUpIn(movingMs);
    autoplay.waitFor(movingMs);
    figure.draw(() => figure.announcer.updated(language.code));
    // A glossary term may go with its sentence, as during play.
    const term = root.querySelector(".term[tabindex]:focus");
    if (this.#focusedTerm && term?.textContent !== this.#focusedTerm) focusStage(this);
    figure.tooltip.updated();
    figure.form.updated(root);
    figure.fileInput.updated();
    scrollToLiveLine(root);
    figure.translation.afterRender();
    for (const listener of figure.onRender) listener();
  }
}
