// §5: the zipper.

import { say } from "../../generated/words/zipper.js";
import { glossary } from "../shared/glossary.js";
import { equations, list } from "../shared/haskell.js";
import { introduced } from "../shared/phrases.js";
import { duration } from "./motions.js";
import { zipperPicture } from "./picture.js";
import {
  action,
  announced,
  described,
  followed,
  isAfterDrop,
  sentences,
  valuesOf,
} from "./sentences.js";

/** @import { RowScene, Scene, ZipperSummary } from "../../generated/scenes.js" */
/** @import { Size } from "../../picture/types.js" */
/** @import { EquationRow } from "../shared/haskell.js" */
/** @import { View, ViewModule } from "../types.js" */

/** @type {EquationRow[]} */
const EQUATIONS = [
  ["solve k xs     = gsolve k [] xs", say.spoken.start, "done"],
  ["gsolve 0 xs ys = reverse xs ++ ys", say.spoken.reverse, "reverse"],
  ["gsolve k xs [] = reverse (drop k xs)", say.spoken.drop, "drop"],
  ["gsolve k xs (y:ys)\n  | null xs ∨ head xs ≥ y = gsolve k (y:xs) ys", say.spoken.push, "push"],
  ["  | otherwise             = gsolve (k-1) (tail xs) (y:ys)", say.spoken.pop, "pop"],
];

/** @satisfies {View} */
const told = {
  describesNextStep: true,
  picture: zipperPicture,
  /** @param {RowScene} scene @param {ZipperSummary} summary */
  words: (scene, summary) => introduced(sentences(scene, summary), scene, summary),
  described,
  announced,
  action,
  followed,
  timelineCaption: say.timeline,
  drawsCall: true,
  endsWithResult: true,
  duration,
  /** @param {RowScene} scene @param {ZipperSummary} summary */
  call(scene, summary) {
    const [xs, ys] = [list(scene.xs, scene.lengths[0]), list(scene.ys, scene.lengths[1])];
    if (scene.rule === "done") return [`= ${ys}`];
    return isAfterDrop(scene, summary) ? ["reverse ", xs] : [`gsolve ${scene.k} `, xs, ` ${ys}`];
  },
  /** @param {Scene} scene @param {ZipperSummary} summary */
  equations: (scene, summary) =>
    equations(EQUATIONS, isAfterDrop(scene, summary) ? "drop" : scene.rule, summary),
};

/** @param {RowScene} scene */
const secret = (scene) => ({ ...scene, rule: "secret" });

/** @satisfies {View} */
const question = {
  ...told,
  /** @param {RowScene} scene @param {ZipperSummary} summary @param {Size} size */
  picture: (scene, summary, size) => zipperPicture(scene, summary, size, "secret"),
  /** @param {RowScene} scene @param {ZipperSummary} summary */
  words: (scene, summary) => say.question(valuesOf(scene, summary)),
  /** @param {RowScene} scene @param {ZipperSummary} summary */
  described: (scene, summary) => described(secret(scene), summary),
  /** @param {RowScene} scene @param {ZipperSummary} summary */
  call: (scene, summary) => told.call(secret(scene), summary),
  /** @param {RowScene} scene @param {ZipperSummary} summary */
  equations: (scene, summary) => told.equations(secret(scene), summary),
  announced: undefined,
  action: undefined,
};

export const zipper = { ...told, question };

/** @type {ViewModule} */
export const viewModule = {
  view: zipper,
  glossary: glossary(say),
  savable: true,
  traceable: true,
  about: say.about,
  nextMark: say.nextMark,
  pythonNote: say.pythonNote,
};
