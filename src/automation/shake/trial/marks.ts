// Finds the element of an undisturbed run's step again, and says whether a person could use it now.
import { ancestorsOf, queryDeep } from '../../page/query-deep.js';
import type { Mark } from '../records.js';
import { fits, withoutClocks } from '../template.js';
import { documentsOf, isTextField, ROWS, steadyId, tidy } from './dom.js';

const CONTROLS = `a, button, input, select, textarea, label, summary, [role=button], ${ROWS}`;
const LONGEST_LABEL = 200;

/** The control that an element is a part of. */
export const controlOf = (element: Element): Element => element.closest(CONTROLS) ?? element;

export function markOf(element: Element): Mark {
  const row = element.closest<HTMLElement>(ROWS);
  const hasOwnText = !isTextField(element) && !element.matches('body, [contenteditable]');
  const names = ['name', 'type', 'aria-label', 'placeholder'].map((it) => element.getAttribute(it));
  const texts = row?.dataset.id
    ? [row.dataset.id, element !== row && element.textContent]
    : [hasOwnText && element.textContent, row?.textContent];
  const label = tidy([steadyId(element), ...names, ...texts].filter(Boolean).join(' '));
  return {
    tag: element.localName,
    label: withoutClocks(label, Date.now()).slice(0, LONGEST_LABEL),
  };
}

export const hasMark = (element: Element, { tag, label }: Mark): boolean =>
  element.localName === tag && fits(label, markOf(element).label);

export const isDisabled = (element: Element): boolean =>
  element.matches(':disabled, [readonly]') ||
  [element, ...ancestorsOf(element)].some((it) => it.matches('[inert], [aria-disabled=true]'));

function isCovered(element: Element): boolean {
  const { left, top, width, height } = element.getBoundingClientRect();
  const root = element.getRootNode() as Document;
  const hit = root.elementFromPoint(left + width / 2, top + height / 2);
  if (!hit || element.contains(hit) || hit.closest('label')?.control === element) return false;
  return !hit.contains(element) || getComputedStyle(element).pointerEvents === 'none';
}

export const isUsable = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true }) &&
  !isDisabled(element) &&
  !isCovered(element);

/** The elements that have this mark. */
export const marked = (document: Document, mark: Mark): Element[] =>
  documentsOf(document)
    .flatMap((it) => queryDeep(it, CSS.escape(mark.tag)))
    .filter((element) => hasMark(element, mark));
