import { errorFor } from '../../../core/saving/failure.js';
import { isRecord } from '../../tree/state/arguments.js';
import type { TreePageRequest } from '../../tree/types.js';
import type { TableHost } from '../host.js';
import { canonical } from '../state/where.js';

/** Throws unless a page repeats the filters that it was asked for. A person would take its rows for filtered. */
export function requireFiltered(
  { texts }: TableHost,
  reply: unknown,
  { where }: TreePageRequest,
): void {
  const said = isRecord(reply) ? reply.where : undefined;
  if (canonical(where) === '{}' || canonical(said) === canonical(where)) return;
  const detail = `The reply must repeat the "where" that it applied, ${JSON.stringify(where)}, but has ${JSON.stringify(said)}.`;
  const error = errorFor({ outcome: 'refused', reason: texts.text('table.not-filtered') }, detail);
  console.warn(`<cleat-table> ${detail}`);
  throw error;
}
