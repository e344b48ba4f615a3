// The "input" chunk, which comes with Python: it reads texts, and words what Python says of them.

import "../../generated/words/input.js";
import "../../generated/words/notes.js";

export { fixLink, readingLinks } from "./notice-links.js";
export { TextReader } from "./text-reader.js";
