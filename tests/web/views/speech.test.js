// What a screen reader is given, over every view with frames, every frame and every language.

import assert from "node:assert/strict";
import { test } from "node:test";
import { action, announcement, description } from "../../../web/views/shared/announcement.js";
import { addLanguage, inLanguage } from "../../../web/words/format.js";
import { aloud, countWords } from "../../../web/words/speech.js";
import "../support/css.js";
import { python } from "../support/python.js";

const INPUTS = [
  { digits: "619288375", k: "6" },
  { digits: "1020045", k: "2", goal: "smallest" },
  { digits: "98765", k: "2" },
  { digits: "12", k: "1" },
  { digits: "987654321098765432109876543210", k: "1" },
  { digits: "123456789012345678901234567890", k: "24" },
  { digits: "abzccd", k: "3" },
  { digits: "[3, 15, 2, 6, -1, 2.5, 40, 41, 42, 43, 44, 45, 46]", k: "2" },
  { digits: '"ice cream", fig, "sweet pea", "ice cream", plum', k: "2" },
];
const CASES = {
  zipper: INPUTS,
  greedy: INPUTS,
  spec: INPUTS,
  proof: INPUTS,
  puzzle: INPUTS.flatMap((input) => ["0", "1", "0,1"].map((crossed) => ({ ...input, crossed }))),
  calculation: [
    ...["3", "4", "5"].flatMap((section) => INPUTS.map((input) => ({ ...input, section }))),
    { digits: "875962", k: "3", section: "2" },
  ],
};
/** Anything but letters, digits, and the punctuation of prose. A minus is read with its number. */
const SIGN = /[^\p{L}\d\s.,:;?’“”()…，。：；、？（）¿-]|[⁰¹²³⁴⁵⁶⁷⁸⁹ᵏ]|\d!/u;

const views = {};
for (const name of Object.keys(CASES))
  views[name] = (await import(`../../../web/views/${name}/index.js`)).viewModule.view;
for (const code of ["es", "zh"])
  addLanguage(code, (await import(`../../../web/generated/chunks/lang_${code}.js`)).messages);

const framesOf = (view, ...inputs) =>
  python("runs", ...inputs.map((input) => ({ ...input, view }))).flatMap(({ summary, scenes }) =>
    scenes.map((scene) => ({ view: views[view], scene, summary })),
  );

for (const [name, inputs] of Object.entries(CASES)) {
  const frames = framesOf(name, ...inputs);
  const eachFrame = (check) => {
    assert.ok(frames.length >= inputs.length);
    for (const code of ["en", "es", "zh"]) inLanguage(code, () => frames.forEach(check));
  };

  test(`${name}: a step takes at most 25 words, and begins with its headline`, () =>
    eachFrame((frame) => {
      const { view, scene, summary } = frame;
      const said = announcement(frame);
      const isVerdict = view.still && !summary.missing;
      assert.ok(isVerdict || (countWords(said) <= 25 && said.split(" ").length <= 25), said);
      assert.ok(
        said.startsWith(aloud((voiced) => view.words(scene, voiced(summary)).head).slice(0, 2)),
        said,
      );
    }));

  test(`${name}: nothing that is spoken has a bare sign, or digits run together`, () =>
    eachFrame((frame) => {
      const { view, scene, summary } = frame;
      const equations = view.equations?.(scene, summary).map(({ spoken }) => spoken) ?? [];
      const { result, kind, value } = summary;
      for (const said of [announcement(frame), action(frame), description(frame), ...equations]) {
        assert.equal(SIGN.exec(said)?.[0], undefined, `${SIGN.exec(said)} in ${said}`);
        // A result with leading zeros is also given as a quantity.
        if (kind === "digits" && !value && result.length > 2)
          assert.ok(!said.includes(result), said);
      }
    }));
}

test("what the zipper says a step will change is what Python's next frame holds", () => {
  const frames = framesOf("zipper", ...INPUTS);
  for (const [i, frame] of frames.entries()) {
    if (!["push", "pop", "drop"].includes(frame.scene.rule)) continue;
    const { k, xs, lengths } = frames[i + 1].scene;
    const top = xs.length ? `top becomes ${xs[0][1]}` : "stack becomes empty";
    const change =
      frame.scene.rule === "pop" ? `${top}, and k becomes ${k}.` : `to ${lengths[0]} element`;
    const { detail } = frame.view.announced(frame.scene, frame.summary);
    assert.ok(detail.includes(change), `${detail} / ${change}`);
  }
});

test("digits are spelt out, a list's numbers are not, and a long result says that it goes on", () => {
  const last = (input) => announcement(framesOf("zipper", input).at(-1));
  assert.match(last({ digits: "6782334", k: "3" }), /^The largest result is 8 3 3 4\./);
  assert.match(last({ digits: "[3, 15, 200]", k: "1" }), /^The largest result is 15, 200\./);
  assert.match(
    last({ digits: "9".repeat(50), k: "1" }),
    /^The largest result is (9 ){16}and more\./,
  );
});

test("a comparison is spoken in each language", () => {
  const pop = framesOf("zipper", { digits: "29", k: "1" })[1];
  const said = ["en", "es", "zh"].map((code) => inLanguage(code, () => announcement(pop)));
  for (const [i, start] of ["2 is less than 9", "2 es menor que 9", "2 小于 9"].entries())
    assert.ok(said[i].startsWith(start), said[i]);
});
