import { LitElement } from "lit";
import { ATTRIBUTES } from "../generated/markup.js";
import { keepDrags, onHiddenSlide } from "../hosts/reveal.js";
import { adoptProperties, reflectAttributes } from "./attributes/properties.js";
import { Figure } from "./figure.js";
import { handleOf } from "./handle.js";
import { HANDLE } from "./handle-key.js";
import { handleKey } from "./playback/keys.js";
import { layout } from "./ui/layout.js";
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
  [HANDLE] = handleOf(this.#figure);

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
    if (this.#figure.isAttached) await this.updateComplete;
  }

  createRenderRoot() {
    const root = this.shadowRoot ?? this.attachShadow({ mode: "open", slotAssignment: "manual" });
    adoptStyles(root);
    return root;
  }

  connectedCallback() {
    super.connectedCallback();
    adoptProperties(this);
    this.#figure.connect();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#figure.disconnect();
  }

  /** @param {string} name @param {string | null} old @param {string | null} value */
  attributeChangedCallback(name, old, value) {
    for (const part of this.#figure.parts) part.attributeSet(name, old !== value);
    this.requestUpdate();
  }

  async scheduleUpdate() {
    if (!this.hasUpdated) {
      await sleep(0); // The first layout is slow, so let the downloads start before it.
      await Promise.race([this.#figure.language.arrived, sleep(LANGUAGE_MS)]);
    }
    super.scheduleUpdate();
  }

  willUpdate() {
    const figure = this.#figure;
    adoptStyles(figure.root, figure.session.viewModule?.styles);
    for (const part of figure.parts) figure.draw(() => part.beforeRender());
  }

  render() {
    return this.#figure.draw(() => layout(this.#figure));
  }

  updated() {
    const figure = this.#figure;
    for (const part of figure.parts) figure.draw(() => part.afterRender());
    figure.renders.dispatchEvent(new Event("render"));
  }
}
