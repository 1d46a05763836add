// A page or a row, as a draft sees it: fields by name, and the formsets directly in it.
import { mayBeStored, storableGroups } from '../../../core/form/answers.js';
import { digest } from '../../../core/form/digest.js';
import { renderedOf } from '../../../core/form/field-state.js';
import { belongsTo, isCheckable, type Field } from '../../../core/form/fields.js';
import { ROW, rowGroupsOf, type GroupRow, type RowGroup } from '../../../core/form/row-group.js';
import { isEnabledOnRoute } from '../../../core/form/out-of-play.js';
import type { Page } from '../outline.js';

export interface Scope {
  readonly fields: ReadonlyMap<string, Field[]>;
  readonly lists: ReadonlyMap<string, RowGroup>;
}

/** The outer row's index in a nested formset's name. It is removed, because it can change. */
const INDEX = /(?<=\W|_)\d+(?=\W|_)/g;

function listsIn(root: Element, rename: (name: string) => string): Map<string, RowGroup> {
  const lists = new Map<string, RowGroup>();
  for (const group of rowGroupsOf(root)) {
    const { rowsName } = group;
    if (rowsName !== undefined) lists.set(rename(rowsName), group);
  }
  return lists;
}

export function scopeOfPage({ element, fields }: Page): Scope {
  // The wizard may itself be in a row.
  const isInRow = (field: Field): boolean => element.contains(field.closest(ROW));
  return {
    fields: storableGroups(fields.filter((field) => !isInRow(field))),
    lists: listsIn(element, (name) => name),
  };
}

export function scopeOfRow(row: GroupRow): Scope {
  const fields = new Map<string, Field[]>();
  for (const [name, field] of row.fields) {
    if (!name || !mayBeStored(field) || !belongsTo(row.element, field)) continue;
    if (!fields.get(name)?.push(field)) fields.set(name, [field]);
  }
  return { fields, lists: listsIn(row.element, (name) => name.replace(INDEX, '')) };
}

/** A digest of what the server rendered in a row. */
export const digestOfRendered = ({ fields }: Scope): string =>
  digest([...fields.values()].map((group) => group.flatMap(renderedOf)));

/**
 * Whether these fields are read-only or disabled for this answer, even when their page is on the
 * route.
 */
export function isLocked(group: readonly Field[], answer: readonly string[]): boolean {
  const chosen = group.filter((field) => isCheckable(field) && answer.includes(`${field.value}`));
  const isClosed = (field: Field): boolean =>
    field.hasAttribute('readonly') || !isEnabledOnRoute(field);
  return (chosen.length > 0 ? chosen : group).every(isClosed);
}
