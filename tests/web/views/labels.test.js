// Labels are whole at the sizes that files use, and on a phone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { clip } from "../../../web/picture/measure.js";
import "../support/css.js";
import { python } from "../support/python.js";

const INPUTS = [
  ["pear", "apple", "fig"],
  ["1999", "2024", "1066", "1789", "1492"],
  ["-12.75", "3.5", "99.25", "0.125"],
  ["人工智能", "山", "fig", "西红柿"],
];
const SIZES = { slide: [600, 272], picture: [720, 380], phone: [296, 330] };

const labelsOf = ({ kind, text, cells, size, w }) =>
  kind === "card" ? cells.map((label) => clip(label, size, (w - 8) / cells.length)) : [text];

for (const name of ["zipper", "greedy", "spec", "puzzle", "proof"])
  test(`${name} draws every label whole`, async () => {
    const { view } = (await import(`../../../web/views/${name}/index.js`)).viewModule;
    const puzzles = INPUTS.map((labels) => ({ view: name, digits: labels.join(" "), k: "2" }));
    for (const [i, { summary, scenes }] of python("runs", ...puzzles).entries())
      for (const [least, height] of Object.values(SIZES)) {
        const width = Math.max(least, view.minWidth?.(summary) ?? 0);
        const drawn = scenes
          .flatMap((scene) => view.picture(scene, summary, { width, height }))
          .filter(({ kind }) => kind === "piece" || kind === "card")
          .flatMap(labelsOf)
          .filter((label) => label && label !== "…");
        assert.deepEqual(new Set(drawn), new Set(INPUTS[i]));
      }
  });
