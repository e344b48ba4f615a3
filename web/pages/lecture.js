// The whole pearl, by clicker. One presented figure takes each scene's attributes in turn.

import { render } from "lit/html.js";
import "../drop-digits.js";
import { actionOf, figureOf, PER_PUZZLE, setAttributes } from "../element/index.js";
import { loadChunk } from "../runtime/chunks.js";
import { isSingleFile } from "../runtime/files.js";
import * as shared from "../runtime/shared-python.js";
import { addressWriter } from "./address.js";
import { followScheme, setTheme } from "./color-scheme.js";
import { followLanguage } from "./language-switch.js";
import { bar } from "./lecture/bar.js";
import { Deck, examplesOf } from "./lecture/deck.js";
import { outline } from "./lecture/outline.js";

/** @import { LecturePlan, LectureScene } from "../generated/scenes.js" */
/** @import { Settings } from "../runtime/types.js" */

const LAST = Number.MAX_SAFE_INTEGER;

const part = (/** @type {string} */ selector) =>
  /** @type {HTMLElement} */ (document.querySelector(selector));
const dialog = /** @type {HTMLDialogElement} */ (part("dialog"));
/** @type {LecturePlan} */
const builtIn = JSON.parse(part("#plan").textContent);
const [deck, writeAddress] = [new Deck(builtIn), addressWriter()];
const element = document.createElement("drop-digits");
const figure = figureOf(element);

/** @type {{typed: Settings, isPlanning: boolean, problem: Error | null}} */
let examples = { typed: {}, isPlanning: false, problem: null };
/** Resolves when Python has answered for the latest examples. */
let planned = Promise.resolve();

/** @param {LecturePlan} plan @param {Settings} typed */
const isFor = ({ choices }, typed) => JSON.stringify(examplesOf(choices)) === JSON.stringify(typed);

function draw() {
  const { scene, opening } = figure.status;
  if (scene && !opening && !examples.isPlanning && !examples.problem)
    writeAddress(deck.hash(scene.frame), {});
  const context = {
    ...examples,
    deck,
    turn,
    jump,
    include,
    useExamples,
    save,
    openOutline,
    close: () => dialog.close(),
  };
  render(bar(context), part("header"));
  if (dialog.open) render(outline(context), part(".outline"));
}

/** @param {LectureScene} scene @param {number} frame */
function show(scene, frame) {
  deck.at = scene.name;
  figure.configure({ note: scene.note });
  const own = { ...deck.attributesOf(scene), frame: `${scene.note ? LAST : frame}` };
  setAttributes(element, {
    ...PER_PUZZLE,
    section: null,
    ask: null,
    theme: deck.looks.theme ?? null,
    ...own,
  });
  if (!element.isConnected) part("main").append(element);
  draw();
}

/** @param {1 | -1} by */
function turn(by) {
  const next = deck.neighbour(by);
  if (next && element.isConnected) show(next, by > 0 ? 0 : LAST);
}

/** @param {LectureScene} scene */
function jump(scene) {
  dialog.close();
  include([scene], true);
  show(scene, 0);
}

/** @param {LectureScene[]} scenes @param {boolean} isShown */
function include(scenes, isShown) {
  for (const { name } of scenes) deck.skipped[isShown ? "delete" : "add"](name);
  const other = deck.skipped.has(deck.scene.name) && (deck.neighbour(1) ?? deck.neighbour(-1));
  if (other) show(other, 0);
  else draw();
}

function openOutline() {
  if (dialog.open) return draw();
  dialog.showModal();
  draw();
  part("dialog button").focus(); // In a field or a menu, a clicker would change its value.
}

/** @param {Settings} chosen */
function useExamples(chosen, frame = 0) {
  planned = prepare(chosen, frame);
}

/** Examples that Python refuses stay in the fields, and the lecture stays as it was. @param {Settings} chosen @param {number} frame */
async function prepare(chosen, frame) {
  const typed = examplesOf(isSingleFile() ? builtIn.choices : chosen);
  const known = [deck.plan, builtIn].find((plan) => isFor(plan, typed));
  examples = { typed, isPlanning: !known, problem: null };
  draw();
  try {
    const plan = known ?? (await (await loadChunk("lecture-files")).plan(typed));
    if (examples.typed !== typed) return;
    [deck.plan, examples.isPlanning] = [plan, false];
  } catch (error) {
    if (examples.typed !== typed) return;
    examples = { typed, isPlanning: false, problem: /** @type {Error} */ (error) };
    openOutline();
  }
  show(deck.scene, frame);
}

/** @param {"recorded" | "pdf"} format */
async function save(format) {
  try {
    const files = await loadChunk("lecture-files");
    while (examples.isPlanning) await planned;
    if (!isFor(deck.plan, examples.typed)) return; // The outline says why.
    dialog.close(); // It would cover the panel that shows the progress.
    files.save(format, deck, figure);
  } catch (error) {
    examples.problem = /** @type {Error} */ (error);
    draw();
  }
}

function followAddress() {
  const choices = {
    ...builtIn.choices,
    ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))),
  };
  deck.take(choices);
  useExamples(choices, Number(choices.frame) || 0);
}

// The figure lets a press go on to the page once it is past either end.
addEventListener("keydown", (event) => {
  const by = { forward: 1, back: -1 }[actionOf(event) ?? ""];
  if (!by) return;
  event.preventDefault();
  if (!event.repeat && !figure.status.opening) turn(by > 0 ? 1 : -1);
});

setAttributes(element, { present: "", locked: "", show: "caption controls program" });
figure.configure({ alwaysPresented: true });
followScheme((scheme) => element.style.setProperty("color-scheme", scheme));
figure.onRender(() => {
  setTheme(figure.status.isDark ? "dark" : "light");
  draw();
});
shared.listeners.add(draw);
addEventListener("popstate", followAddress);
followAddress();
followLanguage(() => {
  const lang = new URLSearchParams(location.hash.slice(1)).get("lang");
  if (lang) deck.looks.lang = lang;
  draw();
});
