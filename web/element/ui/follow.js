import { html } from "lit/html.js";
import { label } from "../../words/values.js";

/** @import { ElementHistory, RowScene } from "../../generated/scenes.js" */
/** @import { Run } from "../../runtime/types.js" */
/** @import { Session } from "../playback/session.js" */

/** Follows the element that the reader points at. A click or a tap keeps it while they step. */
export class Follow {
  /** The element's position in the input. @type {number | null} */
  position = null;
  /** @type {ElementHistory | null} */
  history = null;
  /** @type {number | null} */
  #pinned = null;
  #label = "";
  /** @type {Run | null} */
  #run = null;
  #session;
  #refresh;

  /** @param {Session} session @param {() => void} refresh */
  constructor(session, refresh) {
    this.#session = session;
    this.#refresh = refresh;
  }

  /** @param {PointerEvent} event Over the stage. */
  handleEvent({ type, target, pointerType }) {
    if (!this.#session.shown?.view.followed || (pointerType === "touch" && type !== "click"))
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
    const { run, scene } = this.#session.player;
    if (position === this.position || !run || !scene) return;
    [this.position, this.history, this.#run] = [position, null, run];
    this.#refresh();
    if (position === null) return;
    const { xs, ys, dropped } = /** @type {RowScene} */ (scene);
    const piece = [...xs, ...ys, ...dropped].find(([at]) => at === position);
    const history = await run.history(position).catch(() => null); // The figure reports a failed Python.
    if (position !== this.position) return;
    [this.history, this.#label] = [history, piece ? label(piece) : this.#label];
    this.#refresh();
  }

  /** The note. It stands by the scrubber, which marks the frames that it names. */
  render() {
    const { player, shown } = this.#session;
    if (player.run !== this.#run) [this.position, this.#pinned, this.history] = [null, null, null];
    const hidesSome = player.last + 1 < (shown?.summary.count ?? 0);
    const limit = hidesSome ? player.last : Number.POSITIVE_INFINITY;
    const text = this.history && shown?.view.followed?.(this.#label, this.history, limit);
    return html`<p class="followed" ?hidden=${!text}>${text}</p>`;
  }
}
