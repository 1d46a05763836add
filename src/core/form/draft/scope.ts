// A section or a row, as a draft sees it: fields by name, and the formsets directly in it.
import { mayBeStored, storableGroups } from '../../../core/form/answers.js';
import { digest } from '../../../core/form/digest.js';
import { renderedOf } from '../../../core/form/field-state.js';
import { belongsTo, isCheckable, LOCKED, type Field } from '../../../core/form/fields.js';
import { rowGroupsOf, type GroupRow, type RowGroup } from '../../../core/form/row-group.js';
import { isEnabledOnRoute } from '../../../core/form/out-of-play.js';
import type { Content } from '../content.js';
import type { Section } from '../outline.js';

export interface Scope {
  readonly fields: ReadonlyMap<string, Field[]>;
  readonly lists: ReadonlyMap<string, RowGroup>;
}

/** The outer row's index in a nested formset's name. It is removed, because it can change. */
const INDEX = /(?<=\W|_)\d+(?=\W|_)/g;

function listsOf(
  groups: readonly RowGroup[],
  rename: (name: string) => string,
): Map<string, RowGroup> {
  const lists = new Map<string, RowGroup>();
  for (const group of groups) {
    const { rowsName } = group;
    if (rowsName !== undefined) lists.set(rename(rowsName), group);
  }
  return lists;
}

export function scopeOfSection({ outline }: Content, { element, outsideRows }: Section): Scope {
  const pages = element === outline.sections[0].element ? outline.sections.slice(1) : [];
  const groups = rowGroupsOf(element).filter(
    (group) => belongsTo(element, group) && !pages.some((page) => page.element.contains(group)),
  );
  return { fields: storableGroups(outsideRows), lists: listsOf(groups, (name) => name) };
}

export function scopeOfRow(row: GroupRow): Scope {
  const fields = new Map<string, Field[]>();
  for (const [name, field] of row.fields) {
    if (!name || !mayBeStored(field) || !belongsTo(row.element, field)) continue;
    if (!fields.get(name)?.push(field)) fields.set(name, [field]);
  }
  return { fields, lists: listsOf(rowGroupsOf(row.element), (name) => name.replace(INDEX, '')) };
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
    field.matches(`[readonly]:not([${LOCKED}])`) || !isEnabledOnRoute(field);
  return (chosen.length > 0 ? chosen : group).every(isClosed);
}
