import { focusedElement } from '../../services/dom/live-state.js';
import { belongsTo, fieldsIn } from '../../core/form/fields.js';

/** Focuses the first of these that takes it: Cancel if in danger, `autofocus`, a field, Accept. */
export function focusFirstControl(host: Element, native: HTMLElement, isDanger: boolean): void {
  const closers = (action: string): Iterable<HTMLElement> =>
    host.querySelectorAll(`.cleat-dialog-${action}, [data-cleat-close=${action}]`);
  const candidates = [
    ...(isDanger ? closers('cancel') : []),
    ...host.querySelectorAll<HTMLElement>('[autofocus]'),
    ...fieldsIn(host).filter((field) => !isPassedOver(field)),
    ...(isDanger ? [] : closers('accept')),
    ...host.querySelectorAll<HTMLElement>('button, [href]'),
  ];
  native.focus();
  for (const candidate of candidates.filter((it) => belongsTo(host, it))) {
    candidate.focus();
    if (focusedElement() !== native) return;
  }
}

/** A group of radios is entered at the one that is chosen. */
export function isPassedOver(field: HTMLElement): boolean {
  return field.matches('[type=radio]:not(:checked, :indeterminate)');
}
