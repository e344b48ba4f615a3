// Telling the page around an iframe how tall the figure would like to be.

/** @param {HTMLElement} element @param {Set<() => void>} onRender Called after each rendering. */
export function reportHeight(element, onRender) {
  if (parent === window) return;
  let reported = 0;
  let pending = 0;
  const report = () => {
    pending = 0;
    const scrolled = [...(element.shadowRoot?.querySelectorAll(".root, .listing") ?? [])];
    const offsets = scrolled.map(({ scrollTop }) => scrollTop);
    element.style.height = "auto"; // For one measurement, which is never painted.
    const height = Math.ceil(element.getBoundingClientRect().height);
    element.style.height = "";
    for (const [i, part] of scrolled.entries()) part.scrollTop = offsets[i];
    if (!height || height === reported) return;
    reported = height;
    parent.postMessage({ subject: "drop-digits.resize", height }, "*");
    parent.postMessage({ subject: "lti.frameResize", height }, "*"); // Canvas
  };
  const soon = () => {
    if (!pending) pending = window.setTimeout(report);
  };
  onRender.add(soon);
  addEventListener("resize", soon);
  // The learner's editor grows, and a section opens, with no rendering of the figure.
  for (const name of ["keyup", "click", "paste"]) addEventListener(name, soon, true);
}
