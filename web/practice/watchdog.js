const TICK_MS = 250;
// The range of the timeout, in ticks without a heartbeat.
const MIN_TICKS = 20;
const MAX_TICKS = 80;

/**
 * Calls `onTimeout` when the heartbeats stop.
 *
 * It counts timer ticks and not clock time, so a frozen page or a sleeping computer does not cause
 * a timeout. The timeout also grows to five times the longest gap so far. Inputs grow gradually, so
 * correct code on a slow machine raises the timeout before it would exceed it.
 * @param {() => void} onTimeout
 */
export function watchdog(onTimeout) {
  let [idleTicks, timeout] = [0, MIN_TICKS];
  const timer = setInterval(() => ++idleTicks > timeout && onTimeout(), TICK_MS);
  return {
    heartbeat() {
      timeout = Math.min(MAX_TICKS, Math.max(timeout, 5 * idleTicks));
      idleTicks = 0;
    },
    cancel: () => clearInterval(timer),
  };
}
