import { pageOf } from "../../hosts/page-address.js";
import { Part } from "../part.js";

/** @import { Session } from "../playback/session.js" */

/** @typedef {{session: Session}} Siblings */

/**
 * Reopens an exercise if a router changes the page and keeps the element.
 * @extends {Part<Siblings>}
 */
export class PageWatch extends Part {
  #page = "";

  get #current() {
    const { page, address } = pageOf(this.figure.element);
    return page + address;
  }

  handleEvent() {
    if (this.#page === this.#current) return;
    this.#page = this.#current;
    if (this.figure.session.exercise) this.figure.session.open();
  }

  /** @param {AbortSignal} signal */
  attached(signal) {
    this.#page = this.#current;
    for (const name of ["hashchange", "popstate", "click"])
      addEventListener(name, this, { signal });
    // `pushState` fires no event, so also look whenever the learner comes to the figure.
    for (const name of ["pointerenter", "focusin"])
      this.figure.element.addEventListener(name, this, { signal });
  }
}
