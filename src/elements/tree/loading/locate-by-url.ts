import { mustBe } from '../../../services/errors/describe.js';
import type { TreeItemId, TreeLocation, TreeSort, TreeSource } from '../types.js';

/** By default IIS takes a query of 2,048 characters, and Gunicorn a request line of 4,094. */
const LONGEST_URL = 2000;

type UrlFor = (ids: TreeItemId[], sort: TreeSort | null) => URL;

/** Splits ids into as few lists as keep each URL short. */
function batchesOf(ids: TreeItemId[], sort: TreeSort | null, urlFor: UrlFor): TreeItemId[][] {
  const batches: TreeItemId[][] = [];
  for (const id of ids) {
    const last = batches.at(-1);
    if (last && urlFor([...last, id], sort).href.length <= LONGEST_URL) last.push(id);
    else batches.push([id]);
  }
  return batches;
}

/**
 * A `locate` that puts the ids in a URL. PHP and Rack keep only the last of `locate=7&locate=9`, so
 * until a server has answered for two ids at once, each id that it leaves out is asked about alone.
 */
export function locateByUrl(
  urlFor: UrlFor,
  ask: (url: URL, request: { signal: AbortSignal }) => Promise<unknown>,
): NonNullable<TreeSource['locate']> {
  let readsEveryId = false;

  return async ({ ids, sort, signal }) => {
    async function locate(batch: TreeItemId[]): Promise<TreeLocation[]> {
      const reply = await ask(urlFor(batch, sort), { signal });
      if (!Array.isArray(reply)) throw mustBe('The reply of locate', 'an array', reply);
      const found = new Set(reply.map((location) => String(location?.id)));
      const missing = batch.filter((id) => !found.has(String(id)));
      readsEveryId ||= batch.length - missing.length > 1;
      if (readsEveryId || batch.length === 1) return reply;
      return reply.concat(...(await Promise.all(missing.map((id) => locate([id])))));
    }

    const locations: TreeLocation[] = [];
    for (const batch of batchesOf(ids, sort, urlFor)) locations.push(...(await locate(batch)));
    return locations;
  };
}
