// The script that a course page loads. It defines <drop-digits>, and may be loaded twice.

import { DropDigits } from "./element/element.js";
import { SHARED } from "./generated/shared.js";
import { share } from "./runtime/chunks.js";

share(SHARED);
if (!customElements.get("drop-digits")) customElements.define("drop-digits", DropDigits);

/** @typedef {DropDigits} DropDigitsElement */
