/** The usual limit for a double click. Nobody reads what the first tap brought in less time. */
const DOUBLE_TAP_MS = 500;

/** @type {{at: number, on: EventTarget | null}} */
let lastTap = { at: 0, on: null };

/**
 * Whether a click is the second half of a double click or tap. That half would act on something
 * that nobody has read, such as the next question.
 * @param {MouseEvent} event @param {EventTarget | null} on What both taps must be on.
 */
export function isRepeat(event, on = event.currentTarget) {
  const isTouch = event instanceof PointerEvent && event.pointerType === "touch";
  const isSoon = event.timeStamp - lastTap.at < DOUBLE_TAP_MS && on === lastTap.on;
  if (isTouch && !isSoon) lastTap = { at: event.timeStamp, on };
  return isTouch ? isSoon : event.detail > 0 && event.detail % 2 === 0;
}
