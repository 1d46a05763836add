// What a formset adds to the author's row: hooks, a Remove button, and the buttons' states.
import { isRemovable } from './removal.js';
import { fieldNamed, type Row } from './row.js';
import { findOwn, type Setup } from './setup.js';

export const ACTION_BUTTON =
  '[data-cleat-action=remove], [data-cleat-action=up], [data-cleat-action=down]';
export const MANAGED = 'data-cleat-managed';
const SUPPLIED = 'data-cleat-supplied';

export interface RowLook {
  rowClass: string;
  removeClass: string;
  removeLabel: string;
  isUnstyled: boolean;
  /** By action, whether its button is enabled. */
  can: Record<string, boolean>;
}

const drawn = new WeakMap<Row, { key: string; buttons: Element[]; hidden: Element[] }>();
const addedClasses = new WeakMap<Element, string[]>();

/** Adds classes in place of those that it added last time, and leaves the author's. */
function setClasses(element: Element, classes: string): void {
  const names = classes.split(/\s+/);
  element.classList.remove(...(addedClasses.get(element) ?? []));
  addedClasses.set(
    element,
    names.filter((name) => !element.classList.contains(name)),
  );
  element.classList.add(...names);
}

function hide(element: HTMLElement): void {
  element.hidden = true;
  element.toggleAttribute(MANAGED, true);
}

/** Hides a field that the formset fills in, with its label and a wrapper that holds nothing else. */
function hideField(row: Row, setup: Setup, name?: string): void {
  const field = fieldNamed(row, setup, name);
  if (!field || field.type === 'hidden') return;
  // After Back, a browser would tick the unseen DELETE again, in a row that is on show.
  field.setAttribute('autocomplete', 'off');
  hide(field);
  // `field.labels` would search the whole page, once for each row.
  for (const label of row.element.querySelectorAll('label')) {
    if (label.htmlFor ? label.htmlFor === field.id : label.contains(field)) hide(label);
  }
  const wrapper = field.parentElement!;
  const isUnseen = (node: Node): boolean =>
    node instanceof Element ? node.matches('[hidden], [type=hidden]') : !node.nodeValue!.trim();
  if (wrapper.matches('div, p, li') && [...wrapper.childNodes].every(isUnseen)) hide(wrapper);
}

function supplyRemove(row: HTMLElement): HTMLButtonElement {
  const button = document.createElement('button');
  button.dataset.cleatAction = 'remove';
  button.setAttribute(SUPPLIED, '');
  const cell = row instanceof HTMLTableRowElement && [...row.cells].at(-1);
  return (cell || row).appendChild(button);
}

/** Whether a morph has replaced the row's markup with the server's, perhaps for another record. */
export const isRewritten = (row: Row): boolean =>
  drawn.has(row) && !row.element.hasAttribute('data-index');

export function drawRow(row: Row, setup: Setup, look: RowLook): void {
  const { element, index } = row;
  const key = JSON.stringify([index, look]);
  const last = drawn.get(row);
  // A framework may wipe the button that was supplied, and htmx resets the attributes of a field.
  const isIntact =
    last?.buttons.every((button) => element.contains(button) && button.hasAttribute('type')) &&
    last.hidden.every((it) => it.hasAttribute(MANAGED));
  if (last?.key === key && isIntact) return;
  setClasses(element, look.rowClass);
  element.dataset.index = index;
  hideField(row, setup, setup.convention.deleteField);
  hideField(row, setup, setup.orderField);

  const buttons = findOwn<HTMLButtonElement>(element, ACTION_BUTTON);
  const mayRemove = isRemovable(row, setup);
  const hasRemove = buttons.some((button) => button.dataset.cleatAction === 'remove');
  if (mayRemove && !hasRemove) buttons.push(supplyRemove(element));
  drawn.set(row, { key, buttons, hidden: findOwn(element, `[${MANAGED}]`) });
  for (const button of buttons) {
    const action = button.dataset.cleatAction!;
    // As a submit button, it would be the one that Enter presses.
    button.setAttribute('type', 'button');
    button.toggleAttribute('disabled', look.can[action] === false);
    if (action !== 'remove') continue;
    if (mayRemove) setClasses(button, look.removeClass);
    else hide(button);
    if (!button.hasAttribute(SUPPLIED)) continue;
    button.setAttribute(SUPPLIED, look.isUnstyled ? '' : 'styled');
    button.textContent = look.removeLabel;
  }
}
