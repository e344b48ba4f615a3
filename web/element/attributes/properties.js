// Reflects each attribute as a property of the element.

import { ATTRIBUTES, FLAGS } from "../../generated/markup.js";
import { figureOf } from "../handle-key.js";
import { flag, setAttributes } from "./attributes.js";

/** @param {string} attribute */
const propertyOf = (attribute) => attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/**
 * Skips `frame`, whose property returns the current frame and not the attribute.
 * @param {Element} prototype
 */
export function reflectAttributes(prototype) {
  for (const name of ATTRIBUTES.filter((name) => name !== "frame")) {
    Object.defineProperty(prototype, propertyOf(name), {
      configurable: true,
      get() {
        if (FLAGS.includes(name)) return flag(this, name);
        return this.getAttribute(name) ?? figureOf(this).status.settings[name] ?? "";
      },
      set(value) {
        const absent = value === false || value === null || value === undefined;
        setAttributes(this, { [name]: absent ? null : value === true ? "" : String(value) });
      },
    });
  }
}

/**
 * Reassigns properties that were set before this script loaded, since they shadow the accessors.
 * @param {any} element
 */
export function adoptProperties(element) {
  for (const name of ATTRIBUTES.map(propertyOf).filter((name) => Object.hasOwn(element, name))) {
    const value = element[name];
    delete element[name];
    element[name] = value;
  }
}
