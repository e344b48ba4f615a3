/** The usual limit for a double click. Nobody reads what the first tap brought in less time. */
const DOUBLE_TAP_MS = 500;
const SAME_PLACE_PX = 24;

let lastTap = { at: Number.NEGATIVE_INFINITY, x: 0, y: 0 };

/**
 * Wraps a click handler, so that it ignores the second half of a double click or tap. That half
 * would act on whatever the first has brought to its place, such as the next question.
 * @param {() => unknown} action
 */
export const ignoringRepeats = (action) => (/** @type {MouseEvent} */ event) => {
  const { timeStamp: at, clientX: x, clientY: y, detail } = event;
  const isTouch = event instanceof PointerEvent && event.pointerType === "touch";
  const isNear = Math.hypot(x - lastTap.x, y - lastTap.y) < SAME_PLACE_PX;
  if (isTouch ? isNear && at - lastTap.at < DOUBLE_TAP_MS : detail > 0 && detail % 2 === 0) return;
  if (isTouch) lastTap = { at, x, y };
  action();
};
