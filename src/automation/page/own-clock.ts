/** Playwright's fake clock, which keeps the real one. */
interface FakeClock {
  builtins: typeof globalThis;
  controller: { runFor(ms: number): Promise<void> };
}

const fakeClock = (): FakeClock | undefined => Reflect.get(globalThis, '__pwClock');
const real = fakeClock()?.builtins ?? globalThis;
const { performance } = real;
// Under Firefox's driver, `globalThis` is a sandbox that only inherits from the window.
const owner = globalThis.window ?? globalThis;

// The timers as they were at first. A test may pause the page's clock, and `shake()` watches it.
export const setOwnTimeout = real.setTimeout.bind(owner);
export const clearOwnTimeout = real.clearTimeout.bind(owner);

/** Milliseconds that can be compared from one page to the next. */
export const ownNow = (): number => performance.timeOrigin + performance.now();

/** A paused clock holds back even a timer with no delay. This runs those, and lets no time pass. */
export async function runDueTimers(): Promise<void> {
  // The page's own errors are not the test's.
  await fakeClock()?.controller.runFor(0).catch(reportError);
}
