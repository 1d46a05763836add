import { parentOrHost } from '../../services/dom/ancestor.js';
import { focusedElement } from '../../services/dom/live-state.js';
import { belongsTo, fieldsIn } from '../../core/form/fields.js';

/** How much of a tall control must show, in pixels. */
const GLIMPSE = 24;

/** Whether the dialog, or a box in it, would have to scroll down to show a control. */
function isBelowTheFold(control: Element, host: Element, native: Element): boolean {
  const { top, height } = control.getBoundingClientRect();
  const around: Element[] = [];
  for (let box = parentOrHost(control); box && box !== host; box = parentOrHost(box)) {
    if (box instanceof Element) around.push(box);
  }
  return [native, ...around].some(
    (box) =>
      height > 0 &&
      /auto|scroll/.test(getComputedStyle(box).overflowY) &&
      top + Math.min(height, GLIMPSE) > box.getBoundingClientRect().bottom,
  );
}

/**
 * Focuses the first of these that accepts focus: Cancel with `danger`, `autofocus`, a field,
 * Accept. If that would scroll past a long text, the dialog itself keeps focus, so that the text is
 * read from the top.
 */
export function focusFirstControl(host: Element, native: HTMLElement, isDanger: boolean): void {
  const closers = (action: string): Iterable<HTMLElement> =>
    host.querySelectorAll(`.cleat-dialog-${action}, [data-cleat-close=${action}]`);
  const candidates = [
    ...(isDanger ? closers('cancel') : []),
    ...host.querySelectorAll<HTMLElement>('[autofocus]'),
    ...fieldsIn(host).filter((field) => !isSkippedByTab(field)),
    ...(isDanger ? [] : closers('accept')),
    ...host.querySelectorAll<HTMLElement>('button, [href]'),
  ];
  native.focus({ preventScroll: true });
  for (const candidate of candidates.filter((it) => belongsTo(host, it))) {
    if (!candidate.autofocus && isBelowTheFold(candidate, host, native)) return;
    candidate.focus();
    if (focusedElement() !== native) return;
  }
}

/** Whether Tab skips this radio, because another in its group is checked. */
export function isSkippedByTab(field: HTMLElement): boolean {
  return field.matches('[type=radio]:not(:checked, :indeterminate)');
}
