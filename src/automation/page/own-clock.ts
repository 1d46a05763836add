/** Playwright's fake clock keeps the real one here. */
const real =
  (Reflect.get(globalThis, '__pwClock') as { builtins?: typeof globalThis } | undefined)
    ?.builtins ?? globalThis;
const { performance } = real;

// The timers as they were at first. A test may pause the page's clock, and `shake()` watches it.
export const setOwnTimeout = real.setTimeout.bind(globalThis);
export const clearOwnTimeout = real.clearTimeout.bind(globalThis);

/** Milliseconds that can be compared from one page to the next. */
export const ownNow = (): number => performance.timeOrigin + performance.now();
