// The "input" chunk, which comes with Python: the wording of what Python says about a text.

import "../../generated/words/input.js";
import "../../generated/words/notes.js";

export { columnLink, fixLinks, readingLinks } from "./notice-links.js";
