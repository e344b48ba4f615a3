// The inputs that the Examples menu offers. Their names are in words/en/figure.json.

import { OPENING } from "../../generated/markup.js";

/** @import { Settings } from "../../runtime/types.js" */

const random = () => Array.from({ length: 10 }, () => Math.floor(Math.random() * 10)).join("");

/** @satisfies {Record<string, () => Settings>} */
export const EXAMPLES = {
  opening: () => OPENING,
  paper: () => ({ digits: "6782334", k: "3" }),
  descending: () => ({ digits: "98765", k: "2" }),
  ascending: () => ({ digits: "123456", k: "3" }),
  slope: () => ({ digits: "87654329", k: "6" }),
  ties: () => ({ digits: "8766678", k: "3" }),
  zeros: () => ({ digits: "1020045", k: "2", goal: "smallest" }),
  letters: () => ({ digits: "abzccd", k: "3" }),
  list: () => ({ digits: "[3, 15, 2, 6, -1, 2.5]", k: "3" }),
  random: () => ({ digits: random(), k: "5" }),
};
