// Checks what a source has sent. Bad data throws, and so changes nothing.
import { kindOf, mustBe } from '../../../../services/errors/describe.js';
import { isRecord, isText } from '../../state/arguments.js';
import { readItems } from '../../state/read-items.js';
import type { Store } from '../../state/store.js';
import type { TreeItemId, TreeLocation, TreePageRequest } from '../../types.js';
import { FolderListing } from './listing.js';
import { isNarrowed } from './paged-edits.js';
import type { Page } from './take-page.js';

/** More rows than this cannot be counted in the tree's arrays. */
const MAX_TOTAL = 1_000_000_000;

export function readPage(
  store: Store,
  folder: number,
  request: TreePageRequest,
  reply: unknown,
): Page {
  const place = `The page of ${request.parent === null ? 'the top level' : `"${request.parent}"`}`;
  const isPlain = Array.isArray(reply);
  if (!isPlain && !isRecord(reply)) throw mustBe(place, 'an array or { items, total }', reply);
  const { items, total: told } = isPlain
    ? { items: reply, total: reply.length }
    : (reply as Record<string, unknown>);
  if (!Array.isArray(items))
    throw new TypeError(`${place} needs an array in "items", not ${kindOf(items)}.`);
  // Some database drivers give a count as text.
  const count = typeof told === 'string' && /^\d+$/.test(told) ? Number(told) : told;
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 0 || count > MAX_TOTAL) {
    throw new TypeError(
      `${place} needs a whole number up to a billion in "total", not ${JSON.stringify(told)}.`,
    );
  }

  const labels = store.lineage(folder).map((node) => store.label(node));
  const branch = readItems(items, store.keys, { labels: labels.reverse(), itemCount: 0 });
  const offset = isPlain ? 0 : request.offset;
  // If `total` contradicts the rows, trust the rows, also at the next pages that repeat it.
  const { miscount } = FolderListing.of(store, folder);
  const likely = miscount?.told === count && !isPlain ? miscount.total : count;
  const end = offset + items.length;
  const mayHaveMore = !isPlain && end > count && items.length >= request.limit;
  const total =
    items.length === 0 ? Math.min(likely, offset) : Math.max(likely, mayHaveMore ? end + 1 : end);
  return {
    branch,
    offset,
    limit: request.limit,
    total,
    told: count,
    isPlain,
    isFiltered: isNarrowed(request),
  };
}

export function readLocations(reply: unknown, asked: readonly TreeItemId[]): TreeLocation[] {
  if (!Array.isArray(reply)) throw mustBe('The reply of locate', 'an array', reply);
  const isStep = (step: unknown): boolean =>
    isRecord(step) && isText(step.id) && Number.isInteger(step.index) && Number(step.index) >= 0;
  reply.forEach((entry: unknown, at) => {
    const { id, label, path } = isRecord(entry) ? entry : ({} as Record<string, unknown>);
    const ids = Array.isArray(path) && path.every(isStep) ? path.map((it) => String(it.id)) : [];
    if (isText(label) && ids.at(-1) === String(id) && new Set(ids).size === ids.length) return;
    throw new TypeError(
      `Entry ${at + 1} from locate must be { id, label, path }, with a path of { id, index } that ends at the item.`,
    );
  });
  const wanted = new Set(asked.map(String));
  return (reply as TreeLocation[]).filter(({ id }) => wanted.has(String(id)));
}
