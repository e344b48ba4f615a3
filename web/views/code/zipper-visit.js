// From the exercise to the zipper on one input, and back.

import { say } from "../../generated/words/code.js";

/** @import { ExerciseContext } from "../types.js" */

/**
 * Shows the zipper with its Python listing. The browser's Back button returns to the exercise.
 * @param {ExerciseContext} context @param {{digits: string, k: string, goal: string}} puzzle
 */
export async function visitZipper({ root, input, visit }, puzzle) {
  const changes = { view: "zipper", ...puzzle };
  const back = Object.keys(changes).map((name) => [name, root.host.getAttribute(name)]);
  const address = location.href;
  const onPop = async () => {
    if (location.href !== address) return;
    removeEventListener("popstate", onPop);
    // A page that follows its address goes back by itself, in a later listener.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (input.settings.view === "zipper") input.change(Object.fromEntries(back));
  };
  try {
    history.pushState(history.state, "", address);
    addEventListener("popstate", onPop);
  } catch {} // This can throw in a sandboxed iframe.

  await visit(changes, say.back);
  await new Promise(requestAnimationFrame);
  // The lesson has no Python tab, which would give the exercise away.
  const tab = root.querySelector(".tabs :is([value=python], [value=words])");
  /** @type {HTMLElement | null} */ (tab)?.click();
}
