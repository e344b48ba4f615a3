// The line above the figure: where the lecture is, and the way to its outline.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/lecture.js";
import { current } from "../../runtime/shared-python.js";
import { icon, pythonStatus } from "../../views/shared/widgets.js";
import { placeOf, sceneTitle, whyReplaced } from "./titles.js";

/** @import { Deck } from "./deck.js" */

/** @typedef {{deck: Deck, isPlanning: boolean, turn(by: 1 | -1): void, openOutline(): void}} BarContext */

const toggleFullscreen = () =>
  (document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen()
  ).catch(() => {});

/** @param {string} name @param {string} d @param {() => void} onClick */
const iconButton = (name, d, onClick, disabled = false) =>
  html`<button aria-label=${name} title=${name} aria-disabled=${disabled} @click=${onClick}>${icon(d)}</button>`;

/** @param {BarContext} context */
export function bar({ deck, isPlanning, turn, openOutline }) {
  const { scene, shown, parts } = deck;
  const position = deck.plan.scenes.indexOf(scene);
  const { goal, view } = scene.attributes;
  const isFlipped = goal === "smallest" && (scene.note || view === "calculation");
  /** @param {number} part */
  const ticks = (part) =>
    shown
      .filter((one) => one.part === part)
      .map(
        (one) =>
          html`<i class=${deck.plan.scenes.indexOf(one) <= position ? "past" : nothing}></i>`,
      );
  return html`<div class="progress" aria-hidden="true">${parts.map((part) => html`<span>${ticks(part)}</span>`)}</div>
    <h1 aria-live="polite"><b>${placeOf(scene, deck)}</b> ${sceneTitle(scene)}</h1>
    <nav aria-label=${say.outline()}>
      ${iconButton(say.previous(), "M14.5 6l-6 6 6 6", () => turn(-1), !deck.neighbour(-1))}
      <button @click=${openOutline}>${say.outline()}</button>
      ${iconButton(say.next(), "M9.5 6l6 6-6 6", () => turn(1), !deck.neighbour(1))}
      ${document.fullscreenEnabled ? iconButton(say.fullscreen(), "M5 10V5h5M14 5h5v5M19 14v5h-5M10 19H5v-5", toggleFullscreen) : nothing}
    </nav>
    <p>${isPlanning ? html`${say.planning()} ${pythonStatus(current())}` : [whyReplaced(scene), isFlipped ? ` ${say.flipped()}` : ""]}</p>`;
}
