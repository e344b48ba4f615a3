import { say } from "../../generated/words/spec.js";
import { joined, number } from "../../words/format.js";
import { big, label, raised, terms } from "../../words/values.js";
import { listed, resultIs } from "../shared/phrases.js";
import { lostIn } from "./fan.js";

/** @import { Card, Count, SpecScene, SpecSummary, Summary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */

/** @param {number} level */
export const levelName = (level) => (level ? `step${raised(level)}` : "wrap");

/** @param {Count} count */
export const amount = ({ exact, power }) =>
  exact ? big(exact) : say.over({ amount: `10${raised(power)}` });

/** @param {SpecScene} scene @param {SpecSummary} summary @returns {Caption} */
export function sentences({ rule, level, counts }, summary) {
  const { n, copies } = summary;
  const { exact } = counts[counts.length - 1][1];
  const many = {
    ...terms(summary),
    count: Number(exact ?? Number.MAX_SAFE_INTEGER),
    amount: exact ? number(BigInt(exact)) : `${number(n)}!/${number(n - level)}!`,
  };
  if (rule === "wrap") return say.wrap();
  if (rule === "step") return say.step({ ...many, level });
  if (rule === "maximum") return say.maximum({ ...many, copies: copies ?? 0 });
  return { head: resultIs(summary), detail: say.done() };
}

/** @param {SpecScene} scene @param {Summary} summary @returns {Caption} */
export function described({ rule, ys, families }, summary) {
  const { parent, children = [] } = families.find(({ leads }) => leads) ?? {};
  const child = children.find(({ leads }) => leads);
  if (rule === "done") return { head: "", detail: say.describedResult({ ys: listed(ys) }) };
  if (!parent || !child) return { head: say.describedWrap({ input: listed(ys) }), detail: "" };
  const spelt = (/** @type {Card} */ { pieces }) => pieces.map(label).join(" ") || listed([]);
  const lost = label(parent.pieces[lostIn(parent, child)]) || "…";
  const words = say.described({
    ...terms(summary),
    parent: spelt(parent),
    child: spelt(child),
    lost,
    children: joined(children.map(spelt)),
  });
  return rule === "step" ? words : { ...words, head: "" };
}
