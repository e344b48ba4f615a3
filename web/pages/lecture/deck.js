// A lecture's scenes, the teacher's choices and the place, and the link that holds them.

import { LINK_VERSION } from "../../generated/markup.js";

/** @import { LecturePlan, LectureScene } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */

/** The choices that Python plans with. See publish/lecture.py. */
const OF_EXAMPLES = /^((digits|k)[1-6]?|goal|read)$/;

/** @param {Settings} choices @returns {Settings} */
export const examplesOf = (choices) =>
  Object.fromEntries(
    Object.entries(choices)
      .filter(
        ([name, value]) => OF_EXAMPLES.test(name) && value && `${name} ${value}` !== "goal largest",
      )
      .sort(),
  );

export class Deck {
  /** The names of the scenes that are left out. @type {Set<string>} */
  skipped = new Set();
  /** The name of the scene on screen. */
  at = "";
  /** `lang` and `theme`, if they were chosen. @type {Settings} */
  looks = {};

  /** @param {LecturePlan} plan */
  constructor(plan) {
    this.plan = plan;
  }

  get shown() {
    return this.plan.scenes.filter(({ name }) => !this.skipped.has(name));
  }

  get scene() {
    return (
      this.plan.scenes.find(({ name }) => name === this.at) ?? this.shown[0] ?? this.plan.scenes[0]
    );
  }

  /** The numbers of the parts that are not left out. */
  get parts() {
    return [...new Set([...this.shown, this.scene].map(({ part }) => part))].sort();
  }

  /** @param {1 | -1} by */
  neighbour(by) {
    const scenes = by > 0 ? this.plan.scenes : [...this.plan.scenes].reverse();
    return scenes.slice(scenes.indexOf(this.scene) + 1).find(({ name }) => !this.skipped.has(name));
  }

  /** Scenes of one run share its recording. @param {LectureScene} scene @returns {Settings} */
  attributesOf({ attributes }) {
    const isSame = (/** @type {LectureScene} */ other) =>
      ["view", "digits", "k", "crossed", "section"].every(
        (name) => other.attributes[name] === attributes[name],
      );
    return { ...attributes, recording: this.plan.scenes.find(isSame)?.attributes.recording ?? "" };
  }

  /** @param {Settings} choices Those of a link, or of a saved lecture. */
  take({ skip = "", at = "", lang, theme }) {
    this.skipped = new Set(skip.split(",").filter(Boolean));
    this.at = at;
    this.looks = { ...(lang && { lang }), ...(theme && { theme }) };
  }

  /** All but the place. @returns {Settings} */
  get choices() {
    return { ...examplesOf(this.plan.choices), ...this.looks, skip: [...this.skipped].join() };
  }

  /** @param {number} frame */
  hash(frame) {
    return `#${new URLSearchParams({ ...this.choices, at: this.scene.name, frame: `${frame}`, v: LINK_VERSION })}`;
  }
}
