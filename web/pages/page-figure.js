// What our own pages do with their one figure, alone or inside someone's iframe.

import "../drop-digits.js";
import { flag } from "../element/attributes/attributes.js";
import { FIGURE } from "../element/figure-key.js";
import { prefersReducedMotion } from "../element/playback/autoplay.js";
import { actionOf, handleKey } from "../element/playback/keys.js";
import { joinDeck } from "../hosts/reveal.js";
import { splice } from "../hosts/splice.js";
import { stores } from "../practice/stores.js";
import { browserLanguage } from "../runtime/languages.js";
import { translatePage } from "./translate-prose.js";

/** @import { DropDigits } from "../element/element.js" */

export const element = /** @type {DropDigits} */ (document.querySelector("drop-digits"));
export const figure = element[FIGURE];

figure.language.pageDefault = browserLanguage();
figure.language.follow();

// Alone in its tab the figure is surely in sight, and Python need not wait to be told so.
if (parent === window) figure.visibility.need();
else stores.push(splice);

const askDeck = joinDeck(element, () => flag(element, "autoplay") && !prefersReducedMotion());

// The figure is all there is to step, so it needs no click first. Letters still need the focus,
// and the keys that scroll are left alone once the page has been scrolled.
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
  document.documentElement.dataset.theme = figure.colorScheme.dark ? "dark" : "light";
});
