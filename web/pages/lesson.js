// The lesson. Its figures are in lesson.html, and the build adds their recordings and its text.

import "../drop-digits.js";
import { followScheme } from "./color-scheme.js";
import { followLanguage } from "./language-switch.js";

followScheme();
followLanguage();

// Open every <details> for printing, since it cannot be opened on paper.
addEventListener("beforeprint", () => {
  const folded = [...document.querySelectorAll("details:not([open])")];
  for (const part of folded) part.toggleAttribute("open", true);
  const refold = () => {
    for (const part of folded) part.removeAttribute("open");
  };
  addEventListener("afterprint", refold, { once: true });
});
