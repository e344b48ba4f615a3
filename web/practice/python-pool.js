// The Pythons that wait for learners' code. All the exercises on a page share them.

import { Interpreter } from "../runtime/interpreter.js";

/** @import { Failure } from "../runtime/errors.js" */

/** One for the next run, and one so that the run after that does not wait either. */
const SIZE = 2;

/** @type {Interpreter[]} Those that have run no code, oldest first. */
let unused = [];
/** @type {Set<Interpreter>} */
const inUse = new Set();
/** @type {Set<() => void>} */
const listeners = new Set();

function changed() {
  // The second starts only once the first is live, so that they do not compete for the processor.
  if (listeners.size && unused[0]?.live && unused.length + inUse.size < SIZE) start();
  for (const listener of listeners) listener();
}

const start = () => unused.push(new Interpreter("judge", changed));

/** The Python that the next run will get, if one has been started. @returns {Interpreter | undefined} */
export const next = () => unused[0];

/** Starts a Python if none is waiting, or if the last has failed. @param {() => void} onChange */
export function join(onChange) {
  listeners.add(onChange);
  unused = unused.filter((python) => !python.failure);
  if (!unused.length && inUse.size < SIZE) start();
  changed();
}

/** The last exercise to leave ends the waiting Pythons. @param {() => void} onChange @param {Failure} reason */
export function leave(onChange, reason) {
  listeners.delete(onChange);
  if (!listeners.size) for (const python of unused.splice(0)) python.end(reason);
}

/** Resolves to a Python that has run no code. If it has not failed, it is now the caller's alone. */
export async function take() {
  for (;;) {
    if (!unused.length) start();
    const [python] = unused;
    changed();
    await python.started;
    if (python.failure) return python;
    if (python !== unused[0]) continue; // Another exercise took it.
    unused.shift();
    inUse.add(python);
    return python;
  }
}

/** Ends a Python that has been taken, and starts another. @param {Interpreter} python @param {Failure} reason */
export function discard(python, reason) {
  python.end(reason);
  inUse.delete(python);
  if (listeners.size && !unused.length) start();
  changed();
}
