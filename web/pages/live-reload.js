// `build.py dev` adds this script to each page. It reloads the page after each build, on the same
// frames, and shows build errors and uncaught errors. See py/tooling/dev.

import { figureOf } from "../element/index.js";

/** @import { DropDigitsElement } from "../drop-digits.js" */

const KEY = `live-reload ${location.pathname}`;
const loaded = new URL(import.meta.url).searchParams;
const elements = () =>
  /** @type {DropDigitsElement[]} */ ([...document.querySelectorAll("drop-digits")]);

const overlay = Object.assign(document.createElement("pre"), { role: "alert" });
overlay.style.cssText = `position: fixed; inset: auto 0 0; z-index: 2147483647; max-height: 60vh;
  margin: 0; padding: 16px; overflow: auto; background: #300; color: #fff`;

/** @param {string} text */
function showError(text) {
  overlay.textContent = text;
  document.body.append(overlay);
}

/** @param {boolean} samePython If so, a recording shows each frame without waiting for Python. */
async function reload(samePython) {
  const states = elements().map(async (element) => ({
    frame: element.frame,
    recording: samePython && (await figureOf(element)?.status.run?.recording()),
  }));
  sessionStorage.setItem(KEY, JSON.stringify(await Promise.all(states)));
  location.reload();
}

async function restoreFrames() {
  const states = JSON.parse(sessionStorage.getItem(KEY) ?? "[]");
  sessionStorage.removeItem(KEY);
  await customElements.whenDefined("drop-digits");
  for (const [i, element] of elements().entries()) {
    const { frame, recording } = states[i] ?? {};
    if (recording && !element.hasAttribute("recording"))
      element.setAttribute("recording", recording);
    if (frame) element.frame = frame;
  }
}

/** @type {EventSource | undefined} */
let builds;

/** A browser allows six connections to a host, so a hidden tab closes its event stream. */
function listen() {
  builds?.close();
  if (document.hidden) return;
  builds = new EventSource("builds");
  builds.onmessage = ({ data }) => {
    const { build, python, error } = JSON.parse(data);
    if (error) showError(error);
    else if (build && build !== loaded.get("build")) reload(python === loaded.get("python"));
  };
}

addEventListener("error", ({ error, message }) => showError(error?.stack ?? message));
addEventListener("unhandledrejection", ({ reason }) => showError(reason?.stack ?? `${reason}`));
document.addEventListener("visibilitychange", listen);
listen();
restoreFrames();
