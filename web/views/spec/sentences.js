import { say } from "../../generated/words/spec.js";
import { say as speech } from "../../generated/words/speech.js";
import { joined, number } from "../../words/format.js";
import { big, raised } from "../../words/large-numbers.js";
import { label, terms } from "../../words/values.js";
import { listed, resultIs } from "../shared/phrases.js";
import { lostIn } from "./fan.js";

/** @import { Card, Count, SpecScene, SpecSummary, Summary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { Wording } from "../../words/speech.js" */

/** @param {number} level */
export const levelName = (level) => (level ? `step${raised(level)}` : "wrap");

/** @param {Count} count */
export const amount = ({ exact, power }) =>
  exact ? big(exact) : say.over({ amount: `10${raised(power)}` });

/** @param {SpecScene} scene @param {SpecSummary & Wording} summary @returns {Caption} */
export function sentences({ rule, level, counts }, summary) {
  const { n, copies } = summary;
  const { exact, power } = counts[counts.length - 1][1];
  const formula = `${number(n)}!/${number(n - level)}!`;
  const many = {
    ...terms(summary),
    count: Number(exact ?? Number.MAX_SAFE_INTEGER),
    amount: exact
      ? number(BigInt(exact))
      : summary.spoken
        ? say.over({ amount: say.power({ power }) })
        : formula,
  };
  if (rule === "wrap") return say.wrap();
  if (rule === "step") return say.step({ ...many, level });
  if (rule === "maximum") return say.maximum({ ...many, copies: copies ?? 0 });
  return { head: resultIs(summary), detail: copies ? say.done() : say.unsearched() };
}

/** @param {Card} card */
const spelt = ({ pieces }) => pieces.map(label).join(" ") || speech.nothing();

/** The last drop on the way to the winner, if there has been one. @param {SpecScene} scene */
function lastDrop({ families }) {
  const { parent, children = [] } = families.find(({ leads }) => leads) ?? {};
  const child = children.find(({ leads }) => leads);
  if (!parent || !child) return null;
  const lost = label(parent.pieces[lostIn(parent, child)]);
  const sentence = lost && say.towardsWinner({ lost, child: spelt(child) });
  return { parent, children, sentence };
}

/** @param {SpecScene} scene @param {SpecSummary} summary @returns {Caption} */
export function announced(scene, summary) {
  const words = sentences(scene, summary);
  return scene.rule === "step" ? { ...words, detail: lastDrop(scene)?.sentence ?? "" } : words;
}

/** @param {SpecScene} scene @param {Summary} summary @returns {Caption} */
export function described(scene, summary) {
  const [{ rule, ys }, drop] = [scene, lastDrop(scene)];
  if (rule === "done")
    return { head: "", detail: say.describedResult({ ys: listed(ys, summary) }) };
  if (!drop) return { head: say.describedWrap({ input: listed(ys, summary) }), detail: "" };
  const { head, detail } = say.described({
    ...terms(summary),
    parent: spelt(drop.parent),
    children: joined(drop.children.map(spelt)),
  });
  return { head: rule === "step" ? `${head} ${drop.sentence}` : "", detail };
}
