/**
 * Rate-limits `action`, so that a host does not get a request for every keystroke. `now` calls it
 * at once. `soon` does too, unless it ran in the last `intervalMs`: then the call waits until the
 * interval ends.
 * @param {() => void} action
 * @param {number} intervalMs
 */
export function throttled(action, intervalMs) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let cooldown;
  let pending = false;
  function now() {
    clearTimeout(cooldown);
    cooldown = setTimeout(() => {
      cooldown = undefined;
      if (pending) now();
    }, intervalMs);
    pending = false;
    action();
  }
  function soon() {
    pending = true;
    if (!cooldown) now();
  }
  return { now, soon };
}
