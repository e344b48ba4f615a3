// The one Python that all figures on a page share.

import { Interpreter } from "./interpreter.js";

/** @type {Interpreter | null} */
let shared = null;

/** Called whenever Python's download progress or status changes. @type {Set<() => void>} */
export const listeners = new Set();

function notify() {
  for (const listener of listeners) listener();
}

/** The shared Python, or null if nothing has needed it yet. */
export const current = () => shared;

export function python() {
  shared ??= new Interpreter("stdlib", notify);
  return shared;
}

/** Starts another Python, if this one has failed. */
export function restart() {
  if (!shared?.failure) return;
  shared = new Interpreter("stdlib", notify);
  notify();
}
