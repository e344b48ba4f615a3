// What a figure shows, and what is wrong with its layout. It runs after ../pictures/faults.js.
/* biome-ignore-all lint/correctness/noUnusedVariables: Playwright calls these. */

const CONTROLS = "button, a[href], summary, select, input, textarea";

const painted = () => new Promise(requestAnimationFrame);
const boxOf = (node) => node.getBoundingClientRect();
const nameOf = (node) =>
  (node.ariaLabel || node.textContent || node.name || node.localName).trim().slice(0, 40);

/** Text that is only for a screen reader has a box of one pixel. */
const isSeen = (node) =>
  node.checkVisibility({ visibilityProperty: true }) &&
  Math.min(boxOf(node).width, boxOf(node).height) > 4 &&
  !node.closest(".spoken, .describe:not(:focus)");

/** The controls that a reader can see. An open menu or dialog is meant to cover the others. */
function controlsOf(element) {
  const roots = element.present ? [element.shadowRoot] : [element.shadowRoot, element];
  const menus = roots.flatMap((root) => [...root.querySelectorAll(".menu[open], dialog[open]")]);
  return (menus.length ? menus : roots)
    .flatMap((root) => [...root.querySelectorAll(CONTROLS)])
    .filter(isSeen);
}

function coveredControls(element) {
  const scrollers = [document.scrollingElement, ...element.shadowRoot.querySelectorAll("div")];
  const offsets = scrollers.map(({ scrollLeft, scrollTop }) => ({ scrollLeft, scrollTop }));
  const found = controlsOf(element).flatMap((control) => {
    // A reader cannot scroll a presentation, except to the far columns of a wide picture.
    if (!element.present || control.closest(".stage"))
      control.scrollIntoView({ block: "center", inline: "nearest", container: "all" });
    const { x, y, width, height } = control.getClientRects()[0];
    const root = element.contains(control) ? element.shadowRoot : control.getRootNode();
    const hit = root.elementFromPoint(x + width / 2, y + height / 2);
    const cover = hit ? `${hit.localName}.${hit.getAttribute("class")}` : "the edge of the screen";
    const isMeant = hit?.matches("#tooltip"); // It goes when the pointer moves on.
    return control.contains(hit) || isMeant ? [] : `"${nameOf(control)}" is under ${cover}`;
  });
  for (const [i, scroller] of scrollers.entries()) Object.assign(scroller, offsets[i]);
  return found;
}

/** Whether the picture and the buttons that step it can be on screen at once. */
function misfits({ shadowRoot: root, present }, screenHeight) {
  const stage = root.querySelector(".stage");
  const choices = [...root.querySelectorAll(".choice:not([aria-disabled=true])")];
  const steps = (choices.length ? choices : [...root.querySelectorAll(".back, .forward")]).filter(
    isSeen,
  );
  if (!stage) return [];
  const boxes = [stage, ...steps].map(boxOf);
  const extent = Math.max(...boxes.map((b) => b.bottom)) - Math.min(...boxes.map((b) => b.top));
  const scrolling = [...root.querySelectorAll(".root, .fit")].filter(
    (part) => getComputedStyle(part).overflowY !== "visible",
  );
  const room = Math.min(screenHeight, innerHeight, ...scrolling.map((part) => part.clientHeight));
  const sideways = document.scrollingElement.scrollWidth - document.scrollingElement.clientWidth;
  return [
    extent > room + 1 && `the picture and its buttons need ${Math.round(extent)} px of ${room}`,
    boxes[0].height < 130 && `the picture is only ${Math.round(boxes[0].height)} px high`,
    sideways > 1 && !present && `the page scrolls ${sideways} px sideways`,
  ].filter(Boolean);
}

const shapesOf = (root, selector, opacity = 0.99) =>
  [...root.querySelectorAll(`.canvas [data-key]${selector}`)].filter(
    (shape) => shape.getAttribute("opacity") > opacity,
  );

const intersect = (a, b, margin) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > margin &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > margin;

/** The labels that lie under the note for a followed digit. */
function underNote(root) {
  const note = root.querySelector("p.followed");
  if (!note || !isSeen(note)) return [];
  return shapesOf(root, "")
    .flatMap((shape) => [...shape.querySelectorAll("text")])
    .filter((label) => intersect(boxOf(label), boxOf(note), 3))
    .map((label) => `the note covers "${label.textContent}"`);
}

/** The paragraphs that have room for only a word or so on each line. */
const squeezed = (root) =>
  [...root.querySelectorAll("p, li")]
    .filter((node) => node.checkVisibility() && !node.closest(".spoken"))
    .filter((node) => boxOf(node).width < 90 && boxOf(node).height > 120)
    .map((node) => `"${nameOf(node)}" is squeezed`);

/** The cells that are passing through each other. */
function collisions(root) {
  const cells = shapesOf(root, ".cell", 0.5).map((cell) => boxOf(cell.firstElementChild));
  const collides = (a, i) => cells.slice(0, i).some((b) => intersect(a, b, a.height / 3));
  return cells.some(collides) ? ["cells slide through each other"] : [];
}

/** Runs any animation to its end on the test's clock. Returns what went wrong on the way. */
async function settle(element) {
  const found = new Set();
  // The browser takes a few frames to leave full screen.
  for (let left = 600; !element.present && element.matches(":fullscreen"); await painted())
    if (!left--) return ["the figure keeps the screen after presenting"];
  element.scrollIntoView({ block: "nearest" });
  for (let frame; frame !== element.frame; ) {
    await element.ready;
    frame = element.frame;
    for (const ms of [70, 100, 100, 100, 130, 9000]) {
      window.advance(ms);
      for (const fault of collisions(element.shadowRoot)) found.add(fault);
    }
    await painted();
    await element.ready;
  }
  return [...found];
}

function observe(element, screenHeight) {
  const root = element.shadowRoot;
  const textOf = (selector) =>
    [...root.querySelectorAll(selector)].filter(isSeen).map((node) => node.textContent.trim());
  const pieces = (selector) =>
    shapesOf(root, selector)
      .map((shape) => ({
        label: shape.textContent,
        x: shape.getCTM().e,
        y: shape.transform.baseVal[0].matrix.f,
        dropped: shape.matches(".dropped"),
      }))
      .sort((a, b) => a.x - b.x);
  const { view, goal, crossed, seed, error, state, frame, frameCount, result } = element;
  const { puzzle } = element[Symbol.for("drop-digits.handle")].status; // A seed may have made it.
  const picture = root.querySelector(".picture");
  return {
    ...{ view, goal, crossed, seed, error, state, frame, frameCount, result },
    mayShowNote: element.present && frame === frameCount - 1,
    ...{ digits: puzzle.digits, k: puzzle.k, section: element.section },
    lang: root.querySelector(".root").lang,
    width: picture?.viewBox.baseVal.width,
    bars: pieces(".piece:not(.cell)"),
    cells: pieces(".cell"),
    texts: pieces(".text"),
    labels: shapesOf(root, ":is(.piece, .card)")
      .flatMap((shape) => [...shape.querySelectorAll("text, tspan")])
      .filter((node) => !node.childElementCount)
      .map((node) => node.textContent),
    prose: textOf(".head, .detail, .listing > p").join(" "),
    canCross: !!root.querySelector(".crosses button"),
    asksForTaps: !!root.querySelector("button.tap"),
    hasTerms: !!root.querySelector(".listing .term"),
    faults: [
      ...(picture ? faults(element) : []),
      ...underNote(root),
      ...squeezed(root),
      ...misfits(element, screenHeight),
      ...coveredControls(element),
    ],
  };
}
