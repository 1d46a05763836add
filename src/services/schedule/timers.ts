/** Resolves after a delay, or rejects with the signal's reason as soon as it aborts. */
export function wait(delay: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal!.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, delay);
    signal?.addEventListener('abort', abort, { once: true });
  });
}

/** Runs `work`, and rejects with `explain()` if it takes too long. Its signal aborts at the end. */
export async function withTimeout<Result>(
  timeout: number,
  work: (signal: AbortSignal) => Promise<Result>,
  explain: () => Error,
): Promise<Result> {
  const ended = new AbortController();
  const racers = [work(ended.signal)];
  if (timeout !== Infinity) {
    racers.push(wait(timeout, ended.signal).then(() => Promise.reject(explain())));
  }
  try {
    return await Promise.race(racers);
  } finally {
    ended.abort();
  }
}
