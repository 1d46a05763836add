// Reads the replies to `src`, `children-src` and `loadChildren`, which hold all of a folder's items.
import { errorFor } from '../../../core/saving/failure.js';
import { send } from '../../../core/saving/send.js';
import { isRecord, isText, MAX_ITEMS, TOO_MANY_ITEMS } from '../state/arguments.js';
import type { ItemKeys } from '../state/store.js';
import type { TreeItemId } from '../types.js';

const ENVELOPE_KEYS = ['data', 'items', 'results', 'children'];
/** How many times `next` is followed. */
const MAX_PAGES = 1000;

/** Whose children a reply holds. */
export interface Asked {
  parent: TreeItemId | null;
  keys: ItemKeys;
  signal: AbortSignal;
}

/**
 * Takes the items out of a reply such as `{ "data": [...] }`, with the address of the next page as
 * Django REST framework, Laravel or JSON:API give it. One item alone stays as it is.
 */
function unwrap(reply: unknown, { parent, keys }: Asked): { items: unknown; next?: unknown } {
  if (!isRecord(reply)) return { items: reply };
  const isParent = parent !== null && String(reply[keys.id]) === String(parent);
  if (isText(reply[keys.label]) && !isParent) return { items: reply };
  if (reply.success === false) {
    throw new Error(`The server reported a failure: ${reply.message ?? 'it gave no message'}`);
  }
  const key = [keys.children, ...ENVELOPE_KEYS].find((it) => Array.isArray(reply[it]));
  if (key === undefined) return { items: reply };
  const links = isRecord(reply.links) ? reply.links : {};
  return {
    items: reply[key],
    next: !isParent && (reply.next || reply.next_page_url || links.next),
  };
}

function onePageOnly(place: string, why: string): RangeError {
  return new RangeError(
    `${place} is only one page of the items, and its "next" ${why}. Send all of the items, or page them with "endpoint".`,
  );
}

/** The items that `loadChildren` has returned. */
export function readList(reply: unknown, asked: Asked): unknown {
  const { items, next } = unwrap(reply, asked);
  if (next) throw onePageOnly('The result of loadChildren', 'is followed only for a URL');
  return items;
}

/** Returns a function that throws if the list has changed between two pages, which hides or repeats rows. */
function pageChecker(url: string, keys: ItemKeys): (reply: unknown, items: unknown[]) => void {
  const totals = new Set<unknown>();
  const earlier = new Set<unknown>();
  return (reply, items) => {
    const { count, total, meta } = isRecord(reply) ? reply : ({} as Record<string, unknown>);
    const told = total ?? (isRecord(meta) ? meta.total : count);
    // Some servers count only the page's own rows.
    if (told != null && told !== items.length) totals.add(told);
    const ids = items.flatMap((item) =>
      isRecord(item) && isText(item[keys.id]) ? item[keys.id] : [],
    );
    if (totals.size > 1 || ids.some((id) => earlier.has(id)))
      throw errorFor({ outcome: 'unknown', url }, `The items at ${url} changed between two pages.`);
    for (const id of ids) earlier.add(id);
  };
}

/** The items at a URL, and on any pages that follow it. */
export async function fetchList(address: string, asked: Asked): Promise<unknown> {
  const pages: unknown[][] = [];
  const seen = new Set<string>();
  let count = 0;
  const check = pageChecker(address, asked.keys);
  for (let url = new URL(address, document.baseURI); ;) {
    const { data = [] } = await send(url, { signal: asked.signal });
    const { items, next } = unwrap(data, asked);
    if (!next && pages.length === 0) return items;
    pages.push([items].flat());
    check(data, pages.at(-1)!);
    if ((count += pages.at(-1)!.length) > MAX_ITEMS)
      throw new RangeError(`${TOO_MANY_ITEMS}, but ${address} has more.`);
    if (!next || pages.at(-1)!.length === 0) return pages.flat();

    const refuse = (why: string): never => {
      throw onePageOnly(`The reply from ${url}`, why);
    };
    if (typeof next !== 'string' || !/[/?]/.test(next)) refuse('is not a URL');
    const following = new URL(next as string, url);
    if (following.origin !== url.origin) refuse(`is on another origin, ${following.origin}`);
    if (seen.add(url.href).has(following.href)) refuse('leads back to an earlier page');
    if (pages.length === MAX_PAGES) refuse('goes on for more than 1,000 pages');
    url = following;
  }
}
