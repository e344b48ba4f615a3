// Sets up the single figure on one of our own pages, at the top level or in an iframe.

import "../drop-digits.js";
import { flag } from "../element/attributes/attributes.js";
import { FIGURE } from "../element/figure-key.js";
import { prefersReducedMotion } from "../element/playback/autoplay.js";
import { actionOf, handleKey } from "../element/playback/keys.js";
import { joinDeck } from "../hosts/reveal.js";
import { splice } from "../hosts/splice.js";
import { stores } from "../practice/stores.js";
import { browserLanguage } from "../runtime/languages.js";
import { followScheme, setTheme } from "./color-scheme.js";
import { translatePage } from "./translate-prose.js";

/** @import { DropDigits } from "../element/element.js" */

export const element = /** @type {DropDigits} */ (document.querySelector("drop-digits"));
export const figure = element[FIGURE];

figure.language.pageDefault = browserLanguage();
figure.language.follow();

// The page takes its scheme from the figure, so the figure must not take it from the page.
followScheme((scheme) => element.style.setProperty("color-scheme", scheme));

// In a top-level page the figure is visible, so do not wait for the observer to load Python.
if (parent === window) figure.visibility.need();
else stores.push(splice);

const askDeck = joinDeck(element, () => flag(element, "autoplay") && !prefersReducedMotion());

// The page has only one figure, so it takes keys without the focus. Character keys still need the
// focus, and keys that scroll keep their default once the page has been scrolled.
addEventListener("keydown", (event) => {
  const scrolls = parent === window ? /^Page/.test(event.key) || scrollY > 200 : false;
  const forPage = /^Arrow/.test(event.key) || (!scrolls && !/^\S$/.test(event.key));
  if (forPage && !figure.presentation.on && !event.composedPath().includes(element))
    handleKey(event, figure);
  if (!event.repeat) askDeck(actionOf(event));
});

/** The page takes the figure's theme and language. */
figure.onRender.add(() => {
  translatePage(figure.language.code);
  setTheme(figure.colorScheme.dark ? "dark" : "light");
});
