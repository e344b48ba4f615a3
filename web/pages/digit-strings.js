// Makes a screen reader read "6782334" in prose digit by digit, and not as six million and so on.
// speech.css puts a space of no width between the digits. No quantity in the catalogue's
// prose has four digits in a row.

import { unsafeHTML } from "lit/directives/unsafe-html.js";

/** A string's first digit may be in bold. */
const DIGIT_STRING = /<b>\d<\/b>\d+|\d{4,}/g;

/** @param {string} markup From the catalogue. */
export const markDigits = (markup) =>
  markup.replace(
    DIGIT_STRING,
    (digits) => `<span class="digits">${digits.replace(/\d/g, "<span>$&</span>")}</span>`,
  );

/** For a template. @param {string} text */
export const withDigits = (text) =>
  unsafeHTML(markDigits(text.replace(/[&<]/g, (sign) => (sign === "&" ? "&amp;" : "&lt;"))));

/** For a live region. @param {string} text */
export const spaceDigits = (text) => text.replace(DIGIT_STRING, (digits) => [...digits].join(" "));
