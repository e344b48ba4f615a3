import { svgElement } from "./draw.js";
import { Painter } from "./painter.js";
import { opacityOf } from "./shapes.js";
import { collides, transition, tween } from "./tween.js";

/** @import { Scene, Summary } from "../generated/scenes.js" */
/** @import { Drawing, Shape } from "./types.js" */

/** Below this height a picture is drawn smaller, rather than more cramped. */
const LEAST_HEIGHT = 290;
/** Above this one it is drawn larger, for the back of the hall. */
const MAX_HEIGHT = 420;
/** When presenting, a picture is drawn this size and enlarged, so that its least text can be read. */
const PRESENTED = { width: 400, height: 300 };
/** A picture of more shapes than this, as after many quick leaps, is replaced without a tween. */
const MAX_SHAPES = 500;
const HURRIED_MS = 240;
/** How long a jump over several frames takes, as a part of a step. */
const JUMP = 0.5;

/** @typedef {{view: Drawing, scene: Scene, summary: Summary, language?: string}} Subject */

/** Keeps a picture on screen, and tweens from wherever it is to the next one. */
export class Stage {
  /** @type {HTMLElement | null} */
  #canvas = null;
  /** @type {Subject | null} */
  #subject = null;
  /** @type {Shape[]} */
  #onScreen = [];
  #size = { width: 0, height: 0 };
  #picture = svgElement("svg", { class: "picture", "aria-hidden": "true", translate: "no" });
  #painter = new Painter(this.#picture);
  #animation = 0;
  #restsAt = 0;
  #large = false;
  #minWidth = 0;
  /** @type {number | null} */
  #highlighted = null;
  #resizes = new ResizeObserver(() => this.#measure() && this.#animate(0));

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

  /** Emphasise the shapes of the element at this position. @param {number | null} position */
  highlight(position) {
    if (position === this.#highlighted) return;
    this.#highlighted = position;
    this.#paint(this.#onScreen);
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
      this.#minWidth = subject?.view.minWidth?.(subject.summary) ?? 0;
      canvas?.parentElement?.style.setProperty("min-width", `${this.#minWidth}px`);
      this.#measure();
    }
    if (!sameRun || !subject || !was) return this.#animate(0);
    const by = subject.scene.frame - was.scene.frame;
    const { view, scene } = by < 0 ? subject : was;
    const length = Math.abs(by) > 1 ? JUMP : (by && view.duration?.(scene)) || 1;
    this.#animate(ms * length, by);
  }

  /** @returns {boolean} Whether the size has changed. */
  #measure() {
    const { clientWidth = 0, clientHeight = 0 } = this.#canvas ?? {};
    const { width, height } = this.#large ? PRESENTED : { width: 640, height: MAX_HEIGHT };
    const grown = Math.min(clientHeight / height, clientWidth / Math.max(width, this.#minWidth));
    const scale = Math.min(clientHeight / LEAST_HEIGHT, Math.max(1, grown)) || 1;
    const size = { width: clientWidth / scale, height: clientHeight / scale };
    const changed = size.width !== this.#size.width || size.height !== this.#size.height;
    this.#size = size;
    this.#picture.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
    return changed;
  }

  /** @param {number} ms @param {number} by How many frames on the new picture is. */
  #animate(ms, by = 0) {
    cancelAnimationFrame(this.#animation);
    const start = performance.now();
    const hurried = start < this.#restsAt;
    const duration = hurried ? Math.min(ms, HURRIED_MS) : ms;
    this.#restsAt = start + duration;
    const { view, scene, summary } = (this.#size.width && this.#subject) || {};
    const shapes = () => (view && scene && summary ? view.picture(scene, summary, this.#size) : []);
    const goal = this.#guarded(shapes) ?? [];
    this.#scrollTo(goal.find(({ role }) => role === "focus"));
    this.#placeOverlay(goal.find(({ role }) => role === "overlay"));
    view?.onLayout?.(goal, this.#size);
    const at = ms && this.#tweenTo(goal, by, hurried);
    if (!at) {
      this.#restsAt = 0;
      return this.#paint(goal);
    }
    const tick = () => {
      const time = (performance.now() - start) / duration;
      this.#paint(at(time), true);
      if (time < 1) this.#animation = requestAnimationFrame(tick);
    };
    tick();
  }

  /** Null if the picture is better replaced at once. @param {Shape[]} goal @param {number} by @param {boolean} hurried */
  #tweenTo(goal, by, hurried) {
    const from = this.#onScreen;
    if (from.length > MAX_SHAPES) return null;
    if (!hurried) return transition(from, goal, by, !!this.#subject?.view.describesNextStep);
    // Part-way through another step, the cells may be anywhere.
    const at = Math.abs(by) > 1 ? null : tween(from, goal, "hurried");
    return at && !collides(at) ? at : null;
  }

  /** @param {Shape} [extent] */
  #placeOverlay(extent) {
    for (const [name, length] of Object.entries({ left: extent?.x, width: extent?.w })) {
      const share = length === undefined ? null : `${(100 * length) / this.#size.width}%`;
      this.#canvas?.parentElement?.style.setProperty(`--overlay-${name}`, share);
    }
  }

  /** A picture wider than the stage scrolls, and keeps its focus in sight. @param {Shape} [focus] */
  #scrollTo(focus) {
    const stage = focus && this.#canvas?.closest(".stage");
    if (!stage) return;
    stage.scrollLeft = (focus.x / this.#size.width) * stage.scrollWidth - stage.clientWidth / 2;
  }

  /** @param {Shape[]} shapes */
  #paint(shapes, isMoving = false) {
    this.#onScreen = shapes;
    /** @param {Shape} shape */
    const marked = (shape) => {
      if (shape.position !== this.#highlighted) return shape;
      const opacity = shape.role === "thread" ? 1 : shape.opacity; // It may be drawn only now.
      return { ...shape, look: `${shape.look} followed`, opacity };
    };
    this.#painter.draw(shapes.map(marked).filter(opacityOf), isMoving);
  }
}
