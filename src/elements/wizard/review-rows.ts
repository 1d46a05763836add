import {
  fieldsIn,
  groupByName,
  isInPlay,
  isEnabled,
  isPassword,
  withoutHidden,
  type Field,
} from '../../core/form/fields.js';
import { labelOfGroup, labelsOf, shownEntriesOf } from '../../core/form/labels.js';
import { isChanged } from '../../core/form/field-state.js';
import { localise } from '../../core/form/localise.js';
import { ROW, rowGroupsIn } from '../../core/form/row-group.js';
import { WHEN } from '../../core/form/rule-attributes.js';
import { valueOfGroup } from '../../core/form/values.js';
import { boxesAround, isStyledAway, PROBED, widgetAfter } from '../../core/form/visibility.js';
import type { Section } from '../../core/form/outline.js';

export interface ReviewRow {
  name: string;
  label: string;
  /** The number of the formset's row that it is in, such as `2`, or `2.1` if nested. */
  rowNumber: string;
  /** A lone checkbox's state, or the texts of the answer, of which there may be none. */
  answer: readonly string[] | boolean;
}

/** A fixed length, so that it does not reveal the password's length. */
const MASK = '••••••••';

const settingOf = (field: Field): string | undefined => field.dataset.cleatReview;

function answerOf(group: readonly Field[], locale: string): ReviewRow['answer'] {
  const value = valueOfGroup(group);
  if (typeof value === 'boolean') return value;
  const entries = group
    .filter(isEnabled)
    .flatMap((field) => shownEntriesOf(field).map((text) => localise(text, field, locale)));
  return entries.length > 0 && group.some(isPassword) ? [MASK] : entries;
}

/**
 * Whether the person could see a field, or a widget that replaces it. A closed popover counts as
 * seen.
 */
function wasOffered(field: Field): boolean {
  const isHidden = (box: Element): boolean => !box.hasAttribute('popover') && isStyledAway(box);
  if (field.hasAttribute('data-cleat-managed')) return false;
  if (boxesAround(field).slice(1).some(isHidden)) return false;
  if (!isHidden(field) || field.type === 'hidden') return true;
  // Authors hide a checkbox or a file input, and style its label.
  const hasStandIn = ['checkbox', 'radio', 'file'].includes(field.type ?? '')
    ? labelsOf(field).some((label) => !isHidden(label))
    : !!widgetAfter(field)?.matches('[role], :has([role], [contenteditable], input, iframe)');
  return hasStandIn || (!field.hidden && isChanged(field));
}

/** The new rows that nobody has filled in, which a server ignores. */
function untouchedRowsIn(page: Element): Element[] {
  return [...rowGroupsIn(page)]
    .flatMap((group) => group.allRows)
    .filter(
      ({ element, isLikeNew }) =>
        isLikeNew && !fieldsIn(element).filter(wasOffered).some(isChanged),
    )
    .map(({ element }) => element);
}

/**
 * Returns a function that gives a field's row number. Rows are counted in the order of the calls.
 */
function countRows(): (inner: Element) => string {
  const met = new Map<Element, Element[]>();
  return function numberOf(inner): string {
    const row = inner.parentElement!.closest(ROW);
    if (!row) return '';
    const siblings = met.get(row.parentElement!) ?? [];
    met.set(row.parentElement!, siblings);
    const number = siblings.lastIndexOf(row) + 1 || siblings.push(row);
    return [numberOf(row), number].filter(Boolean).join('.');
  };
}

/**
 * WebKit may keep the old style of a box whose condition came true while its page was hidden. It
 * works the style out again for a page that is shown.
 */
function refreshStyles(page: Element): void {
  const met = [...page.querySelectorAll(`[${WHEN}]:not([hidden])`)];
  if (page.hasAttribute(PROBED) || !met.some(isStyledAway)) return;
  page.setAttribute(PROBED, '');
  met.forEach(isStyledAway);
  page.removeAttribute(PROBED);
}

/** One row for each name among a page's fields. */
export function reviewRowsOf({ element, fields }: Section, locale: string): ReviewRow[] {
  refreshStyles(element);
  const numberOf = countRows();
  const untouched = new Set<Element | null>(untouchedRowsIn(element));
  const seen = withoutHidden(fields).filter(
    (it) => !untouched.has(it.closest(ROW)) && wasOffered(it),
  );
  return [...groupByName(seen)]
    .filter(([, group]) => group.some(isInPlay) && !group.map(settingOf).includes('off'))
    .map(([name, group]) => ({
      name,
      label: group.map(settingOf).find(Boolean) ?? labelOfGroup(group),
      rowNumber: numberOf(group[0]),
      answer: answerOf(group, locale),
    }));
}
