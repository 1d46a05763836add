import { requireFunction } from './arguments.js';
import { nextTask } from './next-task.js';

export interface ChunkOptions {
  /** How many items each call gets. By default 200. */
  size?: number;
  /** Stops before the next chunk, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called after each chunk. */
  onProgress?: (done: number, total: number) => void;
}

/** Calls `fn(chunk, offset)` for each run of items, and yields to the browser in between. */
export async function runInChunks<Item>(
  items: Iterable<Item>,
  fn: (chunk: Item[], offset: number) => unknown,
  { size = 200, signal, onProgress }: ChunkOptions = {},
): Promise<void> {
  requireFunction(fn, 'The second argument of runInChunks()');
  if (!Number.isInteger(size) || size < 1) {
    throw new RangeError(`size must be a whole number from 1, not ${String(size)}.`);
  }
  signal?.throwIfAborted();
  // A copy, because the page goes on and may change the array.
  const all = [...items];
  for (let offset = 0; offset < all.length; offset += size) {
    if (offset > 0) await nextTask();
    signal?.throwIfAborted();
    await fn(all.slice(offset, offset + size), offset);
    onProgress?.(Math.min(offset + size, all.length), all.length);
  }
}
