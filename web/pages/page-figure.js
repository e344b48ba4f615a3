// Sets up the single figure on one of our own pages, at the top level or in an iframe.

import "../drop-digits.js";
import { actionOf, figureOf, flag } from "../element/index.js";
import { prefersReducedMotion } from "../hosts/motion.js";
import { joinDeck } from "../hosts/reveal.js";
import { splice } from "../hosts/splice.js";
import { localStore } from "../practice/local-storage.js";
import { browserLanguage } from "../runtime/languages.js";
import { followScheme, setTheme } from "./color-scheme.js";
import { translatePage } from "./translate-prose.js";

/** @import { DropDigitsElement } from "../drop-digits.js" */

export const element = /** @type {DropDigitsElement} */ (document.querySelector("drop-digits"));
export const figure = figureOf(element);

const isTop = parent === window;
figure.configure({
  language: browserLanguage(),
  inSight: isTop,
  ownsPage: isTop,
  stores: isTop ? [localStore] : [localStore, splice],
});

// The page takes its scheme from the figure, so the figure must not take it from the page.
followScheme((scheme) => element.style.setProperty("color-scheme", scheme));

const askDeck = joinDeck(element, () => flag(element, "autoplay") && !prefersReducedMotion());

// The page has only one figure, so it takes keys without the focus. Character keys still need the
// focus, and keys that scroll keep their default once the page has been scrolled.
addEventListener("keydown", (event) => {
  const scrolls = isTop && (/^Page/.test(event.key) || scrollY > 200);
  const forPage = /^Arrow/.test(event.key) || (!scrolls && !/^\S$/.test(event.key));
  if (forPage && !event.composedPath().includes(element)) figure.handleKey(event);
  if (!event.repeat) askDeck(actionOf(event));
});

/** The page takes the figure's theme and language. */
figure.onRender(() => {
  translatePage(figure.status.language);
  setTheme(figure.status.isDark ? "dark" : "light");
});
