import type { TreeItemId } from '../types.js';
import { isRecord, isText } from './arguments.js';
import type { Store } from './store.js';

const ENVELOPE_KEYS = ['data', 'items', 'results', 'children'];

/** Takes the items out of a reply such as `{ "data": [...] }`. One item alone stays as it is. */
export function unwrap(reply: unknown, { keys }: Store, parent: TreeItemId | null): unknown {
  if (!isRecord(reply)) return reply;
  const isParent = parent !== null && String(reply[keys.id]) === String(parent);
  if (isText(reply[keys.label]) && !isParent) return reply;
  if (reply.success === false) {
    throw new Error(`The server reported a failure: ${reply.message ?? 'it gave no message'}`);
  }
  const key = [keys.children, ...ENVELOPE_KEYS].find((it) => Array.isArray(reply[it]));
  return key === undefined ? reply : reply[key];
}
