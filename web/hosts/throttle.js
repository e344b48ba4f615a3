/**
 * Rate-limits `action`, so that a host does not get a request for every keystroke. `now` calls it
 * at once. `soon` does too, unless it ran in the last `intervalMs`: then the call waits until the
 * interval ends or `flush` is called.
 * @param {() => void} action
 * @param {number} intervalMs
 */
export function throttled(action, intervalMs) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let cooldown;
  let pending = false;
  const flush = () => pending && now();
  function now() {
    clearTimeout(cooldown);
    cooldown = setTimeout(() => {
      cooldown = undefined;
      flush();
    }, intervalMs);
    pending = false;
    action();
  }
  function soon() {
    pending = true;
    if (!cooldown) now();
  }
  return { now, soon, flush };
}
