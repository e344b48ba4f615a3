// Formats the catalogue's messages with FormatJS. The build has parsed them already.

import { IntlMessageFormat } from "intl-messageformat";

/** @typedef {import("@formatjs/icu-messageformat-parser").MessageFormatElement[]} Message */
/** @typedef {{head: string, detail: string}} Caption A headline, and a sentence that explains it. */
/** @typedef {[key: string, values: object]} Phrase A message that Python names, with its values. */
/**
 * Text that is kept for later. It is formatted each time it is shown, since the language may change.
 * @typedef {() => string} LazyText
 */

/** @param {string} code @param {Record<string, Message>} messages By dotted key. */
const newLocale = (code, messages) => ({
  code,
  messages,
  numbers: new Intl.NumberFormat(code),
  lists: new Intl.ListFormat(code, { style: "narrow" }),
});

/** English has no messages here: each is in the module that uses it. */
const english = newLocale("en", {});
/** @type {Record<string, typeof english>} */
const locales = { en: english };
let locale = english;

/** The code of the language in which messages are being formatted. */
export const language = () => locale.code;

/** @param {string} code @param {Record<string, Message>} messages By dotted key. */
export function addLanguage(code, messages) {
  locales[code] = newLocale(code, messages);
}

/** Set the language of the whole page. @param {string} code A language that has been added. */
export function setLanguage(code) {
  locale = locales[code];
}

/**
 * Run `act` in another language. Each figure on a page may have its own.
 * @template Result @param {string} code @param {() => Result} act
 */
export function inLanguage(code, act) {
  const before = locale;
  setLanguage(code);
  try {
    return act();
  } finally {
    locale = before;
  }
}

/** @param {number | bigint} count */
export const number = (count) => locale.numbers.format(count);

/** Such as "1, 2, 3", or in Chinese "1、2、3". @param {string[]} items */
export const joined = (items) => locale.lists.format(items);

/** @type {WeakMap<Message, IntlMessageFormat>} */
const formatters = new WeakMap();

/** @param {Message} message In the current language. @param {any} values */
function format(message, values) {
  const formatter = formatters.get(message) ?? new IntlMessageFormat(message, locale.code);
  formatters.set(message, formatter);
  return `${formatter.format(values)}`;
}

/** The translation of a page's prose. Its English is in the HTML. @param {string} key */
export const translated = (key) => locale.messages[key] && format(locale.messages[key], {});

/** Turn each message, and each caption, into a function of its values. */
function toFunctions(/** @type {any} */ entry, /** @type {string} */ key) {
  if (Array.isArray(entry)) return (values = {}) => format(locale.messages[key] ?? entry, values);
  /** @type {any} */
  const group = Object.fromEntries(
    Object.keys(entry).map((name) => [name, toFunctions(entry[name], `${key}.${name}`)]),
  );
  return entry.head
    ? (values = {}) => ({ head: group.head(values), detail: group.detail(values) })
    : group;
}

/** The catalogue's files that have been loaded, by name. @type {any} */
const files = {};

/**
 * Each module in generated/words calls this with the messages of one English file.
 * @param {string} name @param {object} messages @returns {any}
 */
export function register(name, messages) {
  files[name] = toFunctions(messages, name);
  return files[name];
}

/** Format a message that Python names. A value may itself be a phrase. @param {Phrase} named @returns {string} */
export function phrase([key, values]) {
  const formatted = Object.entries(values).map(([name, value]) => [
    name,
    Array.isArray(value) ? phrase(/** @type {Phrase} */ (value)) : value,
  ]);
  return key.split(".").reduce(pick, files)(Object.fromEntries(formatted));
}

/**
 * The group's message of a name that is known only at run time, if it has one.
 * @template Message @param {Record<string, Message>} group @param {string | null} [name]
 */
export const pick = (group, name) => (name && Object.hasOwn(group, name) ? group[name] : undefined);
