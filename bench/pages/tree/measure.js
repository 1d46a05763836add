export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export const delay = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The milliseconds from the call until its promise has resolved and the page is laid out. */
export async function time(action) {
  const start = performance.now();
  await action();
  void document.body.offsetHeight;
  return performance.now() - start;
}

/**
 * As `time`, but `null` if the action is not done after `limit` milliseconds. No timer can stop a
 * loop, so the action gets a function to ask whether it is late.
 */
export async function timeWithin(limit, action) {
  const deadline = performance.now() + limit;
  const isLate = () => performance.now() >= deadline;
  const milliseconds = await Promise.race([time(() => action(isLate)), delay(limit)]);
  return milliseconds === undefined || isLate() ? null : milliseconds;
}

/** For how many of the next `period` milliseconds the page is busy, judged by how late timers fire. */
export async function busyTimeIn(period) {
  const interval = 4;
  let busy = 0;
  for (const end = performance.now() + period; performance.now() < end;) {
    const start = performance.now();
    await delay(interval);
    const lateness = performance.now() - start - interval;
    // Timers are a little late on an idle page too.
    if (lateness > interval) busy += lateness;
  }
  return busy;
}

/** In MB, after collecting the garbage. */
export function heapUsed() {
  for (let i = 0; i < 3; i++) globalThis.gc();
  return performance.memory.usedJSHeapSize / 2 ** 20;
}

export function expectSame(what, actual, expected) {
  const [found, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (found !== wanted) throw new Error(`${what}: expected ${wanted}, but found ${found}.`);
}
