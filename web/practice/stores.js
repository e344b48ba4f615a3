import { localStore } from "./local-storage.js";

/** @import { Store } from "./types.js" */

/**
 * Where work is kept. A page with a host adds to these, or replaces them. The last to answer has
 * the last word, so a host's copy replaces the one in a browser that others may share.
 * @type {Store[]}
 */
export const stores = [localStore];
