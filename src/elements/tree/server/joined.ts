// Reads many rows from a server in several replies. Each starts with the last row of the one
// before, or else the rows have shifted between them, and one would be skipped or repeated.
import { isRecord } from '../state/arguments.js';
import type { Span } from './state/past-held.js';

type Ask = (span: Span) => Promise<unknown>;

/** How often a reading starts, if the rows shift under it. */
const TRIES = 3;

export class ShiftError extends Error {
  override message = 'The rows keep changing, or the source does not use "offset".';
}

/** Starts `read` again if the rows shift under it. */
export async function unshifted<Result>(read: () => Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof ShiftError) || tries === TRIES) throw error;
    }
  }
}

/** The replies for a span, without the rows that they share. One that is no page is the last. */
export async function* joinedPages(
  ask: Ask,
  idKey: string,
  { offset, limit }: Span,
  size = limit,
): AsyncGenerator<unknown> {
  const idOf = (item: unknown): unknown => Object(item)[idKey];
  let last: unknown;
  for (let at = offset; at < offset + limit;) {
    const from = at > offset ? at - 1 : at;
    const reply = await ask({ offset: from, limit: Math.min(size, offset + limit - from) });
    if (!isRecord(reply) || !Array.isArray(reply.items)) return yield reply;
    if (from < at && idOf(reply.items[0]) !== idOf(last)) throw new ShiftError();
    const items = reply.items.slice(at - from);
    yield { ...reply, items };
    last = items.at(-1);
    at += items.length;
    if (items.length === 0 || !(at < Number(reply.total))) return;
  }
}

/** One reply for a span, however few rows the server sends at a time. */
export const wholeReply = (ask: Ask, idKey: string, span: Span): Promise<unknown> =>
  unshifted(async () => {
    const items: unknown[] = [];
    let whole: unknown;
    for await (const page of joinedPages(ask, idKey, span)) {
      if (!isRecord(page) || !Array.isArray(page.items)) return page;
      items.push(...page.items);
      whole = { ...page, items };
    }
    return whole;
  });
