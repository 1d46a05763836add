// Finds the fields that a server-rendered error is about, and hides the error once they are edited.
import { editDescribers } from './field-mark.js';
import { isInPlay, nameOf, withoutHidden, type Field } from '../fields.js';
import { ROW } from '../row-group.js';
import { FORM_HOST, PAGE } from '../../hooks/roles.js';

/** Django's classes for errors that are about no one field. */
const GENERAL = '.nonfield, .nonform';

const idsIn = (field: Field, attribute: string): string[] =>
  field.getAttribute(attribute)?.split(/\s+/) ?? [];

const isAfter = (node: Node, other: Node): boolean =>
  !!(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);

/** Whether a label that is not `before`'s stands between it and a message, which then opens the next field. */
function isPastLabel(message: Element, before: Field, box: Element): boolean {
  return [...box.querySelectorAll('label, legend')].some(
    (label) =>
      isAfter(label, before) &&
      isAfter(message, label) &&
      (label as HTMLLabelElement).control !== before,
  );
}

/**
 * The field next to a message. In a grid, labels, fields and messages are all siblings, and a
 * message may stand before its field or after it.
 */
function neighbourOf(
  message: Element,
  fields: readonly Field[],
  errors: readonly Element[],
): Field | undefined {
  const boundary = message.closest(`${ROW}, ${PAGE}, ${FORM_HOST}`);
  for (let box = message.parentElement; box; box = box === boundary ? null : box.parentElement) {
    const inside = fields.filter((field) => box.contains(field));
    const before = inside.findLast((field) => isAfter(message, field));
    const after = inside.find((field) => isAfter(field, message));
    if (!before || !after) {
      if (before ?? after) return before ?? after;
      continue;
    }
    if (isPastLabel(message, before, box)) return after;
    const marked = [before, after].filter((it) => it.ariaInvalid === 'true');
    if (marked.length === 1) return marked[0];
    const isLeading = (it: Element): boolean =>
      it.parentElement === message.parentElement && !it.matches(GENERAL) && isAfter(inside[0], it);
    return errors.some(isLeading) ? after : before;
  }
  return undefined;
}

/**
 * The fields that an error is about: those that it is, contains, labels or describes, or else its
 * neighbour.
 */
export function ownersOf(
  error: Element,
  sectionFields: readonly Field[],
  errors: readonly Element[],
): Field[] {
  const fields = withoutHidden(sectionFields).filter((field) => nameOf(field) && isInPlay(field));
  const isOwner = (field: Field): boolean =>
    error.contains(field) ||
    (error instanceof HTMLLabelElement && error.control === field) ||
    error.getAttribute('data-valmsg-for') === nameOf(field) ||
    (!!field.id && error.id === `${field.id}_error`) ||
    ['aria-describedby', 'aria-errormessage'].some(
      (it) => error.id && idsIn(field, it).includes(error.id),
    );
  const owner =
    fields.find(isOwner) ??
    (error.matches(GENERAL) ? undefined : neighbourOf(error, fields, errors));
  return fields.filter((it) => isOwner(it) || (owner && nameOf(it) === nameOf(owner)));
}

/**
 * Hides an error message. If the element is a field, a label or a wrapper, it only loses its error
 * marks.
 */
export function dismissError(error: HTMLElement, owners: readonly Field[], selector: string): void {
  const isMessage =
    !owners.some((field) => error.contains(field)) && !error.matches('label, :has(label)');
  if (isMessage) {
    // Hidden and not removed, since a framework may own the node.
    error.hidden = true;
    error.style.setProperty('display', 'none', 'important');
    for (const field of owners) editDescribers(field, (ids) => ids.filter((id) => id !== error.id));
    return;
  }
  error.removeAttribute('aria-invalid');
  const named = new Set<string>(selector.match(/(?<=\.)[\w-]+/g));
  for (const name of [...error.classList]) {
    if (named.has(name) && error.matches(selector)) error.classList.remove(name);
  }
}
