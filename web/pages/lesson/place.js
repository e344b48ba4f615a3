// Returns the reader to where they were. The browser cannot, because figures grow as they load.

/** @import { Answers } from "./answers.js" */
/** @import { Contents } from "./contents.js" */

const NAV_PX = 60; // The contents bar covers the top of the page.
const SAVE_MS = 300;
const READER_ACTS = ["wheel", "touchstart", "pointerdown", "keydown"];

/** @typedef {{block: Element, top: number, height: number, text: string}} Place */

/** The first block that is in view. Its text is its section, its index there and its offset. @returns {Place | undefined} */
function currentPlace() {
  for (const section of scrollY ? document.querySelectorAll("section") : [])
    for (const [i, block] of [...section.children].entries()) {
      const { top, bottom, height } = block.getBoundingClientRect();
      if (bottom > NAV_PX && getComputedStyle(block).visibility === "visible")
        return { block, top, height, text: `${section.id} ${i} ${Math.round(top)}` };
    }
}

const linkedSection = () =>
  [...document.querySelectorAll("section")].find(({ id }) => `#${id}` === location.hash);

/** @param {Answers} answers @param {Contents} contents */
export function keepPlace(answers, contents) {
  history.scrollRestoration = "manual";
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  // A link to a section wins over the saved place, unless the page is only being reloaded.
  const linked = (visit?.type === "navigate" || !answers.place) && linkedSection();
  const [id, index = 0, savedTop = NAV_PX] = linked ? [linked.id] : answers.place.split(" ");
  const section = document.getElementById(id);
  // A warning that the course is not recording must stay in view.
  let block = document.querySelector(".caveat") ? undefined : section?.children[Number(index)];
  let top = () => Number(savedTop);
  if (section) contents.open(section);

  /** Where the page was last put. Until the figures have loaded, that may be far from the place. */
  let held = { top: 0, height: 0 };
  const holding = new ResizeObserver(() => {
    if (block) scrollBy(0, block.getBoundingClientRect().top - top());
    held = { top: scrollY, height: document.body.offsetHeight };
  });
  holding.observe(document.body);

  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  /** Where the reader was when they last stopped scrolling. @type {Place | undefined} */
  let seen;
  const saveNow = () => {
    timer = undefined;
    seen = currentPlace();
    block = seen?.block;
    answers.place = seen?.text ?? "";
  };
  const save = () => {
    clearTimeout(timer);
    timer = setTimeout(saveNow, SAVE_MS);
  };
  addEventListener("pagehide", () => timer && saveNow());
  const release = () => {
    holding.disconnect();
    addEventListener("scroll", save);
  };
  // When a phone is turned, every figure changes its height.
  matchMedia("(orientation: portrait)").addEventListener("change", () => {
    clearTimeout(timer);
    removeEventListener("scroll", save);
    const was = seen;
    if (was && was.top < 0)
      top = () => (was.top * was.block.getBoundingClientRect().height) / was.height;
    else if (was) top = () => Math.min(was.top, innerHeight / 2);
    holding.disconnect();
    holding.observe(document.body);
  });
  const onAct = () => {
    release();
    save(); // The focus may have scrolled the page already.
  };
  for (const name of READER_ACTS) addEventListener(name, onAct, { capture: true, passive: true });
  // Dragging the scroll bar fires none of those events.
  addEventListener("scrollend", () => {
    const offset = (block?.getBoundingClientRect().top ?? Number.NaN) - top();
    // When a figure grows, the browser scrolls by itself, and says so before `holding` hears of it.
    if (Math.abs(scrollY - held.top) < 2 || document.body.offsetHeight !== held.height) return;
    if (!block || offset < -innerHeight / 2 || offset > innerHeight) {
      release();
      save();
    }
  });
  addEventListener("hashchange", () => {
    const section = linkedSection();
    release();
    if (section) contents.open(section);
  });
}
