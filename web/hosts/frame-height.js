// Posts the figure's preferred height to the page that contains its iframe.

import { onSlide } from "./reveal.js";

/** @param {HTMLElement} element @param {(listener: () => void) => void} onRender */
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
    // A standalone figure has no script in the page around it, so it sets its own height.
    if (frameElement?.hasAttribute("srcdoc") && !onSlide(frameElement))
      frameElement.setAttribute("height", `${height}`);
    parent.postMessage({ subject: "drop-digits.resize", height }, "*");
    parent.postMessage({ subject: "lti.frameResize", height }, "*"); // Canvas
  };
  const scheduleReport = () => {
    if (!pending) pending = window.setTimeout(report);
  };
  onRender(scheduleReport);
  addEventListener("resize", scheduleReport);
  // Typing in the editor or opening a section changes the height without a render.
  for (const name of ["keyup", "click", "paste"]) addEventListener(name, scheduleReport, true);
}
