import { nameOf, type Field } from '../fields.js';
import { isReplaced, widgetAfter } from '../visibility.js';
import { escapeQuoted } from '../../../services/dom/platform.js';

const DESCRIBED_BY = 'aria-describedby';
const MARK = 'data-cleat-mark';

let lastId = 0;

export function editDescribers(field: Element, edit: (ids: string[]) => string[]): void {
  const ids = edit(field.getAttribute(DESCRIBED_BY)?.match(/\S+/g) ?? []);
  if (ids.length > 0) field.setAttribute(DESCRIBED_BY, ids.join(' '));
  else field.removeAttribute(DESCRIBED_BY);
}

/** What a message goes after. Inside a label it would become part of the field's name. */
function anchorOf(element: Element): Element {
  const next = element.nextElementSibling;
  const isOwnLabel = next instanceof HTMLLabelElement && next.control === element;
  const widget = isReplaced(element) ? widgetAfter(element) : undefined;
  return element.closest('label') ?? (isOwnLabel ? next : (widget ?? element));
}

/** Puts a message after the last of `fields`, or after what hides it, and ties it to each of them. */
export function addMark(fields: readonly Field[], hider?: Element): HTMLElement {
  const mark = document.createElement('span');
  mark.id = `cleat-field-error-${++lastId}`;
  mark.dataset.field = nameOf(fields[0]);
  mark.toggleAttribute(MARK);
  anchorOf(hider ?? fields.at(-1)!).after(mark);
  for (const field of fields) {
    field.setAttribute('aria-invalid', 'true');
    editDescribers(field, (ids) => [...ids, mark.id]);
  }
  return mark;
}

export function removeMark(mark: Element, fields: Iterable<Element>): void {
  mark.remove();
  for (const field of fields) {
    field.removeAttribute('aria-invalid');
    editDescribers(field, (ids) => ids.filter((id) => id !== mark.id));
  }
}

/** Takes out the marks that a clone or a page cache brought, which nothing would ever clear. */
export function removeCopiedMarks(host: Element, hook: string): void {
  for (const mark of host.querySelectorAll(`.${hook}[${MARK}]`)) {
    removeMark(mark, host.querySelectorAll(`[${DESCRIBED_BY}~="${escapeQuoted(mark.id)}"]`));
  }
}
