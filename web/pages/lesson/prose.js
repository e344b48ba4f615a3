import { markDigits } from "../digit-strings.js";

/** Makes the lesson's text read well aloud. Call it each time that the text is translated. */
export function prepareProse() {
  for (const node of document.querySelectorAll("main [data-say]:not(:has(.digits))"))
    if (markDigits(node.innerHTML) !== node.innerHTML) node.innerHTML = markDigits(node.innerHTML);
  // Orca would break off a sentence at each, to say "description term".
  for (const term of document.querySelectorAll("dfn")) term.setAttribute("role", "none");
}
