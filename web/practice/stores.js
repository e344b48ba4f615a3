import { localStore } from "./local-storage.js";

/** @import { Store } from "./types.js" */

/**
 * The stores that hold progress. A page with a host adds to these, or replaces them. The store that
 * loads last wins, so a host's copy replaces that of the browser, which may be shared.
 * @type {Store[]}
 */
export const stores = [localStore];
