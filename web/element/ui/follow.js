import { html } from "lit/html.js";
import { label } from "../../words/values.js";
import { Part } from "../part.js";

/** @import { Player } from "../playback/player.js" */
/** @import { ElementHistory, RowScene } from "../../generated/scenes.js" */
/** @import { Run } from "../../runtime/types.js" */
/** @import { Session } from "../playback/session.js" */

/** @typedef {{session: Session, player: Player, asking: {known: number}}} Siblings */

/**
 * Follows the element that the reader points at. A click or a tap keeps it while they step.
 * @extends {Part<Siblings>}
 */
export class Follow extends Part {
  /** The element's position in the input. @type {number | null} */
  position = null;
  /** @type {ElementHistory | null} */
  history = null;
  /** @type {number | null} */
  #pinned = null;
  #label = "";
  /** @type {Run | null} */
  #run = null;

  /** @param {PointerEvent} event Over the stage. */
  handleEvent({ type, target, pointerType }) {
    if (!this.figure.session.shown?.view.followed || (pointerType === "touch" && type !== "click"))
      return;
    const named = /** @type {Element} */ (target)
      .closest("[data-position]")
      ?.getAttribute("data-position");
    const pointed = named && type !== "pointerleave" ? Number(named) : null;
    if (type === "click") this.#pinned = pointed === this.#pinned ? null : pointed;
    this.#choose(type === "click" ? this.#pinned : (pointed ?? this.#pinned));
  }

  /** @param {number | null} position */
  async #choose(position) {
    const { run, scene } = this.figure.player;
    if (position === this.position || !run || !scene) return;
    [this.position, this.history, this.#run] = [position, null, run];
    this.figure.refresh();
    if (position === null) return;
    const { xs, ys, dropped } = /** @type {RowScene} */ (scene);
    const piece = [...xs, ...ys, ...dropped].find(([at]) => at === position);
    const history = await run.history(position).catch(() => null); // The figure reports a failed Python.
    if (position !== this.position) return;
    [this.history, this.#label] = [history, piece ? label(piece) : this.#label];
    this.figure.refresh();
  }

  beforeRender() {
    if (this.figure.player.run !== this.#run)
      [this.position, this.#pinned, this.history] = [null, null, null];
  }

  /** The note. It stands by the scrubber, which marks the frames that it names. */
  render() {
    const [{ shown }, { player }] = [this.figure.session, this.figure];
    const hidesSome = player.last + 1 < (shown?.summary.count ?? 0);
    const limit = hidesSome ? player.last : this.figure.asking.known;
    const text = this.history && shown?.view.followed?.(this.#label, this.history, limit);
    return html`<p class="followed" ?hidden=${!text}>${text}</p>`;
  }
}
