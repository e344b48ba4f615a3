// The full page: the figure, with the list of views above it and the explanation below.

import { html, nothing, render } from "lit/html.js";
import { DEFAULTS, OPENING } from "../generated/markup.js";
import { VIEWS } from "../generated/views.js";
import { say } from "../generated/words/page.js";
import { loadChunk, loadedChunk } from "../runtime/chunks.js";
import { isChoice } from "../runtime/errors.js";
import { available, isSingleFile } from "../runtime/files.js";
import { infoOf, moduleOf } from "../views/index.js";
import { dropdown } from "../views/shared/menu.js";
import { pick } from "../words/format.js";
import { columnOf } from "../words/values.js";
import { actions } from "./actions.js";
import { addressWriter, followAddress, toHash, withLanguage } from "./address.js";
import { addEntry } from "./history.js";
import { lacking } from "./lacking.js";
import { languageSwitch } from "./language-switch.js";
import { element, figure } from "./page-figure.js";

const part = (/** @type {string} */ selector) =>
  /** @type {HTMLElement} */ (document.querySelector(selector));
let articleRequested = false;
const writeAddress = addressWriter();

/** The crosses of each game that the reader has left. @type {Map<string, string | undefined>} */
const crosses = new Map();

/** Crosses belong to one view of one puzzle. @param {string} view */
function gameIn(view) {
  const { digits, k, goal, read } = figure.status.settings;
  return JSON.stringify([view, digits, k, goal, read]);
}

/** @param {string} view */
const isCarried = (view) => [view, ...VIEWS[view].files].every(available);

/** @param {string} view @param {string} current */
function tab(view, current) {
  if (!isCarried(view)) return nothing;
  const { frame, loop, crossed, ...values } = figure.status.attributes;
  const hash = toHash({ ...values, view }) ?? `#view=${view}`;
  const open = (/** @type {MouseEvent} */ event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (view === current) return;
    addEntry();
    crosses.set(gameIn(current), figure.status.attributes.crossed);
    figure.change({ view, loop: null, crossed: crosses.get(gameIn(view)) ?? null });
  };
  const { section } = VIEWS[view];
  return html`<a href=${hash} aria-current=${view === current ? "page" : nothing} @click=${open}
    >${pick(say.tabs, view)?.()}${section && html` <small>§${section}</small>`}</a>`;
}

/** The lecture has an example of its own, which suits it better than the opening one. */
function lectureLink() {
  const { puzzle, settings, attributes, run } = figure.status;
  const example = puzzle.digits === OPENING.digits && puzzle.k === OPENING.k ? {} : puzzle;
  const { goal, read, lang, theme } = attributes;
  // The address is on the projector, so the rest of a table, which may name people, stays out of it.
  const digits = columnOf(run?.summary);
  const chosen = Object.entries({
    ...example,
    ...(digits && { digits }),
    goal,
    read,
    lang,
    theme,
  }).filter(([, value]) => value);
  const hash =
    infoOf(settings.view)?.frames && chosen.length ? toHash(Object.fromEntries(chosen)) : "";
  return isSingleFile() ? nothing : html`<a href="lecture.html${hash}">${say.lecture()}</a>`;
}

/** @param {string} current */
function navigation(current) {
  /** @param {"paper" | "practice"} name */
  const group = (name) =>
    html`<p>${say.groups[name]()}</p>${Object.keys(VIEWS)
      .filter((view) => !!VIEWS[view].section === (name === "paper"))
      .map((view) => tab(view, current))}`;
  const absent = Object.keys(VIEWS)
    .filter((view) => !isCarried(view))
    .map((view) => pick(say.tabs, view)?.() ?? view);
  const title = say.views({ name: pick(say.tabs, current)?.() ?? "" });
  return html`${isSingleFile() ? nothing : html`<a class="lesson" href=${withLanguage("lesson.html", element.lang)}>${say.lesson()}</a>`}
    ${lectureLink()}
    ${dropdown(title, html`${group("paper")}${group("practice")}${lacking(isSingleFile() ? [...absent, say.lesson(), say.lecture()] : [])}`)}`;
}

const serializeSettings = () => JSON.stringify([figure.status.settings, element.lang]);

/** The settings that the page opened with, or null once anything has changed. */
let initialSettings = /** @type {string | null} */ (null);

/**
 * If the URL came with a recording, keeps it while it is in use. Never adds one, as it is long.
 * @param {string | null} hash
 */
function addressOf(hash) {
  const { run, opening } = figure.status;
  const given = new URLSearchParams(location.hash.slice(1)).get("recording");
  const useful =
    given && given === element.getAttribute("recording") && (opening || run?.source === "markup");
  return (useful && toHash(figure.status.attributes, given)) || hash;
}

/** What is beneath the figure comes after the view, so that a slow connection steps sooner. */
function fetchArticle() {
  if (articleRequested) return;
  articleRequested = true;
  loadChunk("article").then(update, () => {});
}

/** The text on screen, while it is a sheet of several puzzles. @type {string | null} */
let sheet = null;

/** A chosen puzzle takes the sheet's place in the address, so Back must lead to the others. */
function keepSheet() {
  const { problem, opening, settings } = figure.status;
  if (sheet !== null && sheet !== settings.digits) addEntry();
  if (sheet !== settings.digits) sheet = null;
  if (!opening && isChoice(problem)) sheet = settings.digits;
}
addEventListener("popstate", () => {
  sheet = null;
});

function update() {
  keepSheet();
  const { view: requested, goal } = figure.status.settings;
  const view = infoOf(requested) ? requested : DEFAULTS.view;
  const hash = toHash(figure.status.attributes);
  // Leave the URL as it is until something changes.
  if (element.frame || !hash || initialSettings !== serializeSettings()) initialSettings = null;
  if (!initialSettings) writeAddress(addressOf(hash), figure.status.attributes);
  render(navigation(view), part("nav"));
  part("nav").setAttribute("aria-label", say.viewsLabel());
  render(
    languageSwitch((code) => element.setAttribute("lang", code), figure.status.languageFailed),
    part(".languages"),
  );
  render(lectureLink(), part("[slot=presenting]"));
  render(actions(hash, update), part("[slot=actions]"));
  if (!moduleOf(view)) return; // Its code is still on its way.
  const about = moduleOf(view)?.about;
  render(about?.lead({ goal }), part("header p"));
  /** @type {typeof import("./article.js") | undefined} */
  const article = loadedChunk("article");
  if (!article) return fetchArticle();
  render(about && article.explanation(about, { goal }), part("article"));
  render(article.footer(element.lang), part("footer"));
}

followAddress(element, true);
figure.configure({ startsPython: !navigator.connection?.saveData });
initialSettings = serializeSettings();
figure.onRender(update);
update();
