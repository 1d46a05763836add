// Loops that can pause, so that a million rows do not freeze the page.

export type Steps<Result = void> = Generator<void, Result>;

/** How many cheap operations are done between two chances to pause. */
const STEP = 4096;

/** Calls `work` for one stretch of a list after another. The engine optimises it sooner than a generator. */
export function* inSteps(length: number, work: (start: number, end: number) => void): Steps {
  for (let start = 0; start < length; start += STEP)
    yield work(start, Math.min(start + STEP, length));
}

export function* mapInSteps<From, To>(
  list: ArrayLike<From>,
  change: (it: From, at: number) => To,
): Steps<To[]> {
  const changed = new Array<To>(list.length);
  yield* inSteps(list.length, (start, end) => {
    for (let at = start; at < end; at++) changed[at] = change(list[at], at);
  });
  return changed;
}
