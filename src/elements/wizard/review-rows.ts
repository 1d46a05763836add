import {
  groupByName,
  isInPlay,
  isEnabled,
  isPassword,
  withoutHidden,
  type Field,
} from '../../core/form/fields.js';
import { labelOfGroup, shownEntriesOf } from '../../core/form/labels.js';
import { ROW } from '../../core/form/row-group.js';
import { valueOfGroup } from '../../core/form/values.js';

export interface ReviewRow {
  name: string;
  label: string;
  /** The number of the formset's row that it is in, such as `2`, or `2.1` if nested. */
  rowNumber: string;
  /** A lone checkbox's state, or the text of the answer, which is empty if there is none. */
  answer: string | boolean;
}

/** Always as long, so that it does not tell the password's length. */
const MASK = '••••••••';

const settingOf = (field: Field): string | undefined => field.dataset.cleatReview;

function answerOf(group: readonly Field[]): ReviewRow['answer'] {
  const value = valueOfGroup(group);
  if (typeof value === 'boolean') return value;
  const entries = group.filter(isEnabled).flatMap(shownEntriesOf);
  return entries.length > 0 && group.some(isPassword) ? MASK : entries.join(', ');
}

/** Returns a function that numbers the rows of formsets as it meets their fields. */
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

/** One row for each name among a page's fields. */
export function reviewRowsOf(fields: readonly Field[]): ReviewRow[] {
  const numberOf = countRows();
  const seen = withoutHidden(fields).filter((field) => !field.hasAttribute('data-cleat-managed'));
  return [...groupByName(seen)]
    .filter(([, group]) => group.some(isInPlay) && !group.map(settingOf).includes('off'))
    .map(([name, group]) => ({
      name,
      label: group.map(settingOf).find(Boolean) ?? labelOfGroup(group),
      rowNumber: numberOf(group[0]),
      answer: answerOf(group),
    }));
}
