// Which playback action a key press asks for.

/** A presenter's clicker sends Page Up and Page Down. @type {Record<string, string>} */
const KEYS = {
  Home: "first",
  ArrowLeft: "back",
  PageUp: "back",
  " ": "play",
  ArrowRight: "forward",
  PageDown: "forward",
  End: "last",
  n: "mark",
  N: "mark",
  "+": "faster",
  "=": "faster",
  "-": "slower",
};

export const FIELDS =
  "textarea, select, input:not([type=range]), [contenteditable], dialog *, .scrolls";

/** Returns a key's action, or null if it has none or the focused control needs the key. */
export function actionOf(/** @type {KeyboardEvent} */ event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return null;
  const [target] = event.composedPath();
  let usesKey = event.key === " " ? `${FIELDS}, button, summary` : FIELDS;
  // A clicker must still step after the reader has typed one line, or has chosen a puzzle.
  if (event.key.startsWith("Page"))
    usesKey = `:is(${FIELDS}):not(#k, #digits[rows="1"], .notice select)`;
  return target instanceof Element && target.matches(usesKey) ? null : (KEYS[event.key] ?? null);
}
