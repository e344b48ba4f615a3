// The outline: jump to a scene, leave one out, change an example, or save the lecture.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/lecture.js";
import { isSingleFile } from "../../runtime/files.js";
import { status } from "../../views/shared/widgets.js";
import { partTitle, sceneTitle, whyReplaced } from "./titles.js";

/** @import { LectureScene } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { Deck } from "./deck.js" */

/**
 * @typedef {object} OutlineContext
 * @property {Deck} deck
 * @property {Settings} typed The examples as the fields have them. Python may have refused them.
 * @property {boolean} isPlanning
 * @property {Error | null} problem
 * @property {(examples: Settings) => void} useExamples
 * @property {(scenes: LectureScene[], isShown: boolean) => void} include
 * @property {(scene: LectureScene) => void} jump
 * @property {(format: "recorded" | "pdf") => void} save
 * @property {() => void} close
 */

const field = (/** @type {Event} */ event) => /** @type {HTMLInputElement} */ (event.target);

/** A field would delete the line ends, and so join a column into one number. @param {string} text */
const oneLine = (text) => text.trim().replace(/\s*\n\s*/g, "; ");

/** @param {string} part Empty for the whole lecture. @param {string} name @param {Settings} usual @param {OutlineContext} context */
function exampleFields(part, name, usual, { typed, useExamples }) {
  if (isSingleFile()) return nothing;
  /** @param {"digits" | "k"} key @param {string} label */
  const input = (key, label) =>
    html`<input class=${key} name=${key + part} aria-label=${label} placeholder=${usual[key]} .value=${oneLine(typed[key + part] ?? "")}
      autocomplete="off" @change=${(/** @type {Event} */ e) => useExamples({ ...typed, [key + part]: field(e).value.trim() })} />`;
  return html`<span class="example">${input("digits", name)} k = ${input("k", say.kOf({ name }))}</span>`;
}

/** @param {LectureScene[]} scenes @param {string} name @param {OutlineContext} context */
function checkbox(scenes, name, { deck, include }) {
  const count = scenes.filter(({ name }) => !deck.skipped.has(name)).length;
  return html`<input type="checkbox" aria-label=${say.include({ name })} .checked=${count > 0}
    .indeterminate=${count > 0 && count < scenes.length} @change=${(/** @type {Event} */ e) => include(scenes, field(e).checked)} />`;
}

/** @param {LectureScene[]} scenes Those of one part. @param {OutlineContext} context */
function partSection(scenes, context) {
  const [{ deck, jump }, { part, attributes }, title] = [
    context,
    scenes.find(({ unsuited }) => unsuited) ?? scenes[scenes.length - 1],
    partTitle(scenes[0]),
  ];
  const item = (/** @type {LectureScene} */ scene) =>
    html`<li>${checkbox([scene], sceneTitle(scene), context)}<button aria-current=${scene === deck.scene ? "step" : nothing}
      @click=${() => jump(scene)}>${sceneTitle(scene)}</button></li>`;
  const usual = {
    digits: attributes.digits,
    k:
      part === 3 || part === 4
        ? ""
        : (scenes.find(({ unsuited }) => unsuited) ?? scenes[0]).attributes.k,
  };
  const reason = scenes.map(whyReplaced).find(Boolean);
  // These reasons only make an example less telling. See `is_essential` in publish/lecture.py.
  const mayOverride =
    !isSingleFile() && scenes.some(({ unsuited }) => ["waste", "pop", "tail"].includes(unsuited));
  return html`<section>
    <h3>${checkbox(scenes, title, context)}${title}</h3>
    <ul>${scenes.map(item)}</ul>
    ${exampleFields(`${part}`, say.exampleOf({ title }), usual, context)}
    <small>${reason} ${mayOverride ? say.override() : nothing}</small>
  </section>`;
}

/** @param {OutlineContext} context */
export function outline(context) {
  const { deck, typed, isPlanning, problem, useExamples, save, close } = context;
  const { scenes } = deck.plan;
  const parts = [...new Set(scenes.map(({ part }) => part))];
  const calculations = scenes.filter(({ attributes }) => attributes.view === "calculation");
  const goal = html`<select aria-label=${say.goal()} @change=${(/** @type {Event} */ e) => useExamples({ ...typed, goal: field(e).value })}>
    ${Object.entries(say.goals).map(([value, name]) => html`<option value=${value} .selected=${value === (typed.goal ?? "largest")}>${name()}</option>`)}
  </select>`;
  const files = html`<p>${say.save()}
    <button @click=${() => save("recorded")}>${say.files.recorded()}</button>
    <button @click=${() => save("pdf")}>${say.files.pdf()}</button></p>`;
  return html`<header><h2 id="outline-title">${say.outline()}</h2><button @click=${close}>${say.close()}</button></header>
    <p>${say.keys()} ${isSingleFile() ? say.fixed() : nothing}</p>
    <div class="whole">
      ${isSingleFile() ? nothing : html`${say.example()} ${exampleFields("", say.example(), scenes[0].attributes, context)} ${goal}`}
      <label>${checkbox(calculations, say.calculations(), context)}${say.calculations()}</label>
    </div>
    ${isSingleFile() ? nothing : files}
    ${status(problem?.message ?? (isPlanning ? say.planning() : ""), problem ? "problem" : "")}
    <div class="parts">${parts.map((part) =>
      partSection(
        scenes.filter((scene) => scene.part === part),
        context,
      ),
    )}</div>
`;
}
