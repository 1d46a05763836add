import { requireDelay, requireFunction } from './arguments.js';

interface Pending {
  timer?: ReturnType<typeof setTimeout>;
  cancel(): void;
}

const pending = new WeakMap<() => unknown, Pending>();

/**
 * Runs `fn` after `delay` milliseconds: once, however often it is asked meanwhile. With `restart`,
 * asking begins the delay anew. Returns a function that cancels this run, and no later one.
 */
export function setTimeoutOnce(
  fn: () => unknown,
  delay = 0,
  { restart = false }: { restart?: boolean } = {},
): () => void {
  requireFunction(fn, 'The first argument of setTimeoutOnce()');
  requireDelay(delay, 'delay');
  const known = pending.get(fn);
  if (known && !restart) return known.cancel;

  const run: Pending = known ?? {
    cancel() {
      clearTimeout(run.timer);
      if (pending.get(fn) === run) pending.delete(fn);
    },
  };
  pending.set(fn, run);
  clearTimeout(run.timer);
  run.timer = setTimeout(() => {
    pending.delete(fn);
    fn();
  }, delay);
  return run.cancel;
}
