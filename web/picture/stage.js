import { draw, svgElement } from "./draw.js";
import { tween } from "./tween.js";

/** @import { Scene, Summary } from "../generated/scenes.js" */
/** @import { Timing } from "./tween.js" */
/** @import { Drawing, Shape } from "./types.js" */

/** Below this height a picture is drawn smaller, rather than more cramped. */
const LEAST_HEIGHT = 280;
/** Above this one it is drawn larger, for the back of the hall. */
const MAX_HEIGHT = 420;
/** When presenting, a picture is drawn this size and enlarged, so that its least text can be read. */
const PRESENTED = { width: 400, height: 290 };
/** A picture of more shapes than this, as after many quick leaps, is replaced without a glide. */
const MAX_SHAPES = 400;
const HURRIED_MS = 240;

/** @typedef {{view: Drawing, scene: Scene, summary: Summary, language?: string}} Subject */

/** Keeps a picture on screen, and glides from wherever it is to the next one. */
export class Stage {
  /** @type {HTMLElement | null} */
  #canvas = null;
  /** @type {Subject | null} */
  #subject = null;
  /** @type {Shape[]} */
  #onScreen = [];
  #size = { width: 0, height: 0 };
  #picture = svgElement("svg", { class: "picture", "aria-hidden": "true", translate: "no" });
  #animation = 0;
  #restsAt = 0;
  #large = false;
  #resizes = new ResizeObserver(() => this.#measure() && this.#glide(0));

  #guarded;

  /** @param {(draw: () => Shape[]) => Shape[] | undefined} guarded Deals with a view that fails. */
  constructor(guarded) {
    this.#guarded = guarded;
  }

  /** @param {HTMLElement | null} canvas @param {Subject | null} subject @param {number} ms
   * @returns {number} For how many milliseconds the picture will be moving. */
  show(canvas, subject, ms, large = false) {
    const [was, moved] = [this.#subject, canvas !== this.#canvas || large !== this.#large];
    const parts = /** @type {const} */ (["scene", "view", "language"]);
    if (moved || parts.some((part) => was?.[part] !== subject?.[part])) {
      this.#large = large;
      this.#change(canvas, subject, moved, ms);
    }
    return Math.max(0, this.#restsAt - performance.now());
  }

  /** @param {HTMLElement | null} canvas @param {Subject | null} subject @param {boolean} moved @param {number} ms */
  #change(canvas, subject, moved, ms) {
    const was = this.#subject;
    if (moved) {
      this.#resizes.disconnect();
      if (canvas) this.#resizes.observe(canvas);
      canvas?.append(this.#picture);
    }
    this.#canvas = canvas;
    this.#subject = subject;
    const sameRun = !moved && was?.summary === subject?.summary;
    if (!sameRun) {
      const least = subject?.view.minWidth?.(subject.summary) ?? 0;
      canvas?.parentElement?.style.setProperty("min-width", `${least}px`);
      this.#measure();
    }
    const by = subject?.view.describesNextStep && was ? subject.scene.frame - was.scene.frame : 0;
    this.#glide(sameRun ? ms : 0, by === 1 ? "late" : by === -1 ? "early" : "even");
  }

  /** @returns {boolean} Whether the size has changed. */
  #measure() {
    const { clientWidth = 0, clientHeight = 0 } = this.#canvas ?? {};
    const { width, height } = this.#large ? PRESENTED : { width: 640, height: MAX_HEIGHT };
    const grown = Math.min(clientHeight / height, clientWidth / width);
    const scale = Math.min(clientHeight / LEAST_HEIGHT, Math.max(1, grown)) || 1;
    const size = { width: clientWidth / scale, height: clientHeight / scale };
    const changed = size.width !== this.#size.width || size.height !== this.#size.height;
    this.#size = size;
    this.#picture.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
    return changed;
  }

  /** @param {number} ms @param {Timing} timing */
  #glide(ms, timing = "even") {
    cancelAnimationFrame(this.#animation);
    const start = performance.now();
    const hurried = start < this.#restsAt;
    const duration = hurried ? Math.min(ms, HURRIED_MS) : ms;
    this.#restsAt = start + duration;
    const { view, scene, summary } = (this.#size.width && this.#subject) || {};
    const shapes = () => (view && scene && summary ? view.picture(scene, summary, this.#size) : []);
    const goal = this.#guarded(shapes) ?? [];
    this.#follow(goal.find(({ key }) => key === "focus"));
    if (!ms || this.#onScreen.length > MAX_SHAPES) {
      this.#restsAt = 0;
      return this.#paint(goal);
    }
    const at = tween(this.#onScreen, goal, hurried ? "hurried" : timing);
    const tick = () => {
      const time = (performance.now() - start) / duration;
      this.#paint(at(time));
      if (time < 1) this.#animation = requestAnimationFrame(tick);
    };
    tick();
  }

  /** A picture wider than the stage scrolls, and keeps its focus in sight. @param {Shape} [focus] */
  #follow(focus) {
    const stage = focus && this.#canvas?.closest(".stage");
    if (!stage) return;
    stage.scrollLeft = (focus.x / this.#size.width) * stage.scrollWidth - stage.clientWidth / 2;
  }

  /** @param {Shape[]} shapes */
  #paint(shapes) {
    this.#onScreen = shapes;
    draw(this.#picture, shapes);
  }
}
