// The view of a learner's own function: its digits as bars, its indices as pointers.

import { say } from "../../generated/words/watch.js";
import { ADVANCE, clip } from "../../picture/measure.js";
import { clamp, line, path, text } from "../../picture/shapes.js";
import { runOfScenes } from "../../runtime/recorded-run.js";
import { joined, phrase } from "../../words/format.js";
import { codeAloud, spaced } from "./speech.js";
import styles from "./stepper-view.css";

/** @import { Scene, SteppedRun, StepperScene, StepperSummary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */
/** @import { Phrase } from "../../words/format.js" */
/** @import { Wording } from "../../words/speech.js" */
/** @import { NestedRun, View } from "../types.js" */

/** @param {StepperScene} scene @param {StepperSummary} summary @param {Size} size @returns {Shape[]} */
function picture({ rows, others, calls }, { names, n }, { width, height }) {
  const [pad, gutter] = width < 480 ? [10, 72] : [20, 96];
  const columns = Math.floor((width - 2 * pad) / (13 * ADVANCE));
  /** @type {string[]} */
  const plain = [];
  for (const pair of others.map(([name, value]) =>
    clip(`${name} = ${value}`, 1, columns * ADVANCE),
  )) {
    const fits = plain.length && plain[plain.length - 1].length + pair.length + 4 <= columns;
    plain.push(fits ? `${plain.pop()}${"\u00a0".repeat(4)}${pair}` : pair);
  }
  const floor = height - (names.length ? 62 : height / 2);
  const band = Math.min(150, (floor - 14) / (names.length + 1));
  const pitch = Math.min(
    54,
    (width - pad - gutter) / (Math.max(n, ...rows.map(({ bars }) => bars.length)) + 0.5),
  );
  const size = clamp(pitch * 0.7, 12, band < 80 ? 14 : 18);
  const [x, tallest] = [(/** @type {number} */ i) => gutter + i * pitch, band - size - 28];

  const drawn = rows.flatMap(({ name, bars, pointers }) => {
    const base = 14 + (names.indexOf(name) + 1) * band + tallest;
    const places = [...new Set(pointers.map(([, , at]) => at))];
    return [
      text(
        `row ${name}`,
        clip(name || say.input(), 13, gutter - pad - 4),
        pad,
        base + size,
        `start bold ${name ? "mono stacked" : ""}`,
      ),
      ...(bars.length ? [] : [text(`empty ${name}`, say.empty(), gutter, base + size, "start")]),
      ...bars.map(([id, digit, from], i) => {
        const h = 3 + (+digit / 9) * (tallest - 3);
        const face = { text: digit, size, labelAt: h + size * 0.7 };
        const home = { x: x(from), y: 14 + tallest - h };
        return {
          key: `bar ${name} ${id}`,
          kind: /** @type {const} */ ("piece"),
          look: name ? "stacked" : "waiting",
          x: x(i),
          y: base - h,
          w: pitch * 0.84,
          h,
          enter: home,
          ...face,
        };
      }),
      ...places.flatMap((at) => {
        const here = pointers.filter(([, , place]) => place === at);
        const key = `${name} ${here.map(([pointer]) => pointer)}`;
        const label = here.map(([pointer, i]) => (i < 0 ? `${pointer}=−${-i}` : pointer)).join();
        const [middle, y] = [x(at) + pitch * 0.42, base + size + 7];
        return [
          path(`tip ${key}`, "M0 0l4 6h-8z", middle, y, "drop solid"),
          text(`pointer ${key}`, label, middle, y + 17, "drop mono bold", 14),
        ];
      }),
    ];
  });
  const depth =
    calls.length > 1 ? say.depth({ name: calls[calls.length - 1], depth: calls.length }) : "";
  return [
    text("depth", depth, width - pad, 16, "end", 12),
    ...drawn,
    line("rule", pad, floor, width - 2 * pad, 0, "faint"),
    ...plain
      .slice(0, Math.floor((height - floor - 4) / 18))
      .map((row, i) => text(`plain ${i}`, row, pad, floor + 18 * (i + 1), "start mono ink")),
  ];
}

/** @param {Phrase} named @param {Wording} wording */
function sentence([key, values], { spoken }) {
  if (!spoken) return phrase([key, values]);
  const answer = "expected" in values && { expected: spaced(`${values.expected}`) };
  return codeAloud(phrase([key, { ...values, ...answer }]));
}

/** @param {StepperScene} scene @param {Wording} wording */
const words = ({ says: [first, ...rest], remark }, wording) => ({
  head: sentence(first, wording),
  detail: (remark ? [remark] : rest.slice(0, 3)).map((one) => sentence(one, wording)).join(" "),
});

/** @satisfies {View} */
const view = {
  picture,
  words,
  /** A remark says where the code goes wrong, and so is never cut. @param {StepperScene} scene @param {Wording} wording */
  announced(scene, wording) {
    const { head, detail } = words(scene, wording);
    return scene.remark ? `${head} ${detail}` : { head, detail };
  },
  /** @param {StepperScene} scene */
  described({ rows, others }) {
    const told = rows.flatMap(({ name, bars, pointers }) => {
      const row = name || say.input();
      const digits = joined(bars.map(([, digit]) => digit)) || say.empty();
      return [
        say.row({ name: row, digits }),
        ...pointers.map(([name, at]) => say.pointer({ name, at, row })),
      ];
    });
    return {
      head: "",
      detail: [...told, ...others.map(([name, digits]) => say.row({ name, digits }))].join(" "),
    };
  },
  /** @param {Scene} _ @param {StepperSummary} summary */
  call: (_, { k, digits }) => [`solve(${k}, "${digits}")`],
};

/** @param {SteppedRun} stepped @returns {NestedRun} */
export const nestedRun = ({ summary, scenes }) => ({
  viewModule: {
    view,
    styles,
    savable: false,
    onlyPython: true,
    nextMark: summary.lostAt === null ? undefined : say.nextMark,
  },
  run: runOfScenes({ summary, scenes }, "own", null),
});
