/** `setTimeout` as it was at first, so that `shake()` does not take our timers for the page's. */
export const setOwnTimeout = setTimeout.bind(globalThis);
