// Identifies a formset's rows by their content, never by their position.
import { digest } from '../../../core/form/digest.js';
import { renderedOf, textsOf } from '../../../core/form/field-state.js';
import {
  isCustom,
  isHiddenInput,
  isPassword,
  typeOf,
  type Field,
} from '../../../core/form/fields.js';
import type { GroupRow } from '../../../core/form/row-group.js';
import { idOf, ROW_KINDS, type RowIdentity } from './changes.js';

/** An attribute, so that the copy in a page cache still knows its rows. A morph takes it away. */
const IDENTITY = 'data-cleat-identity';

/** What ASP.NET renders as the id of a record that has none yet. */
const ZEROS = /^[0-]+$/;

export function idFieldsOf({ fields }: GroupRow): Field[] {
  const marked = fields.filter(([, field]) => field.hasAttribute('data-cleat-key'));
  const found = marked.length > 0 ? marked : fields.filter(([name]) => /^(id|pk)$/i.test(name));
  return found.map(([, field]) => field);
}

/** Reads a custom element's attribute, because its `value` property may not be set yet. */
function serverValueOf(field: Field): readonly string[] {
  if (isCustom(field)) return [field.getAttribute('value') ?? ''];
  return isHiddenInput(field) ? textsOf(field) : renderedOf(field);
}

function digestOfRow({ fields }: GroupRow, read: (field: Field) => readonly string[]): string {
  const telling = fields.filter(([, field]) => !isPassword(field) && typeOf(field) !== 'file');
  return digest(telling.map(([name, field]) => [name, read(field)]));
}

/** The key that a row would have if the server rendered what it holds now. */
export const keyIfSentBack = (row: GroupRow): string =>
  digestOfRow(row, (field) => (isCustom(field) ? [textsOf(field).join()] : textsOf(field)));

export function assignIdentity(element: Element, identity: RowIdentity): void {
  element.setAttribute(IDENTITY, idOf(identity));
}

/** Forgets how a row was known, because the server now has it as it stands. */
export function forgetIdentity(row: Element): void {
  row.removeAttribute(IDENTITY);
}

/** Forgets what the server's rows under `root` held, because it has rendered them again. */
export function forgetIdentities(root: Element): void {
  for (const row of root.querySelectorAll(`[${IDENTITY}]:not([${IDENTITY}^=added])`)) {
    row.removeAttribute(IDENTITY);
  }
}

function recall(row: GroupRow): RowIdentity | undefined {
  const ids = idFieldsOf(row).flatMap(serverValueOf);
  const hasId = row.status !== 'unsaved' && ids.some((id) => id && !ZEROS.test(id));
  if (hasId) return { kind: 'id', key: digest(ids) };
  const [written, key, twin] = row.element.getAttribute(IDENTITY)?.split(' ') ?? [];
  const kind = ROW_KINDS.find((it) => it === written);
  return kind && { kind, key, twin: Number(twin) || undefined };
}

function isSpare(row: GroupRow): boolean {
  if (row.status !== 'unknown') return row.status === 'unsaved';
  const ids = idFieldsOf(row);
  const telling = ids.length > 0 ? ids : row.fields.map(([, field]) => field);
  return !telling.flatMap(serverValueOf).some(Boolean);
}

function invent(row: GroupRow): RowIdentity {
  if (row.position < 0) return { kind: 'added', key: digest(Math.random()) };
  return { kind: isSpare(row) ? 'spare' : 'values', key: digestOfRow(row, serverValueOf) };
}

/** The identity of each row of one formset. No two are the same. */
export function identifyRows(rows: readonly GroupRow[]): RowIdentity[] {
  const identities = new Map<GroupRow, RowIdentity>();
  const sharing = new Map<string, GroupRow[]>();
  for (const row of rows.toSorted((a, b) => a.position - b.position)) {
    const identity = recall(row) ?? invent(row);
    identities.set(row, identity);
    if (!sharing.get(idOf(identity))?.push(row)) sharing.set(idOf(identity), [row]);
  }
  for (const twins of sharing.values()) {
    for (const [twin, row] of twins.entries()) {
      const { kind, key } = identities.get(row)!;
      const isRecord = kind === 'id' || kind === 'values';
      if (twins.length > 1) identities.set(row, { kind: isRecord ? 'alike' : kind, key, twin });
      if (kind !== 'id' && row.element.getAttribute(IDENTITY) !== idOf(identities.get(row)!)) {
        assignIdentity(row.element, identities.get(row)!);
      }
    }
  }
  return rows.map((row) => identities.get(row)!);
}
