// What a page is given of a figure.

import { ATTRIBUTES, DEFAULTS } from "../generated/markup.js";
import { go, handleKey } from "./playback/keys.js";

/** @import { Settings } from "../runtime/types.js" */
/** @import { Figure } from "./figure.js" */
/** @import { FigureHandle, FigureStatus } from "./types.js" */

/** @param {Figure} figure */
function linkAttributes({ element, input: { settings }, player, presentation }) {
  /** @type {Settings} */
  const values = { digits: settings.digits, k: settings.k };
  for (const name of ATTRIBUTES) {
    const value = element.getAttribute(name);
    const defaultValue = /** @type {Settings} */ (DEFAULTS)[name];
    if (name === "recording" || (name === "present" && presentation.byButton)) continue;
    if (value !== null && (value !== defaultValue || name === "view")) values[name] = value;
  }
  if (player.scene && !player.opening) values.frame = String(player.frame);
  return values;
}

/** @param {Figure} figure @returns {FigureStatus} */
function statusOf(figure) {
  const { player, session, language } = figure;
  return {
    settings: figure.input.settings,
    puzzle: figure.form.values,
    attributes: linkAttributes(figure),
    opening: player.opening,
    run: player.run,
    scene: player.scene,
    problem: player.problem,
    viewName: session.viewName,
    viewModule: session.viewModule,
    viewOf: (scene) => session.viewOf(scene),
    language: language.code,
    languageFailed: language.failed,
    isDark: figure.colorScheme.dark,
  };
}

/** @param {Figure} figure @returns {FigureHandle} */
export const handleOf = (figure) => ({
  get status() {
    return statusOf(figure);
  },
  configure(options) {
    Object.assign(figure.options, options);
    if (options.language) figure.language.follow();
    if (options.inSight) figure.visibility.need();
  },
  settled: () => figure.player.settled().then(() => statusOf(figure)),
  onRender: (listener, signal) =>
    figure.renders.addEventListener("render", () => listener(), { signal }),
  refresh: figure.refresh,
  change: (changes) => figure.input.change(changes),
  go: (frame) => go(figure, () => frame),
  handleKey: (event) => figure.presentation.on || handleKey(event, figure),
  mute: () => figure.announcer.mute(),
});
