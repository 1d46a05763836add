// Finds the fields that a server-rendered error is about, and hides the error once they are edited.
import { editDescribers } from '../../core/form/field-mark.js';
import { isInPlay, nameOf, withoutHidden, type Field } from '../../core/form/fields.js';
import { ROW } from '../../core/form/row-group.js';

/** Django's classes for errors that are about no one field. */
const GENERAL = '.nonfield, .nonform';

const idsIn = (field: Field, attribute: string): string[] =>
  field.getAttribute(attribute)?.split(/\s+/) ?? [];

const isAfter = (node: Node, other: Node): boolean =>
  !!(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);

/**
 * The field next to a message: a neighbour that is marked as invalid, or else the one before it.
 */
function neighbourOf(message: Element, fields: readonly Field[]): Field | undefined {
  const boundary = message.closest(`${ROW}, cleat-wizard-page`);
  for (let box = message.parentElement; box; box = box === boundary ? null : box.parentElement) {
    const inside = fields.filter((field) => box.contains(field));
    const around = [
      inside.findLast((field) => isAfter(message, field)),
      inside.find((field) => isAfter(field, message)),
    ].filter((field) => !!field);
    if (around.length > 0) return around.find((it) => it.ariaInvalid === 'true') ?? around[0];
  }
  return undefined;
}

/**
 * The fields that an error is about: those that it is, contains, labels or describes, or else its
 * neighbour.
 */
export function ownersOf(error: Element, pageFields: readonly Field[]): Field[] {
  const fields = withoutHidden(pageFields).filter((field) => nameOf(field) && isInPlay(field));
  const isOwner = (field: Field): boolean =>
    error.contains(field) ||
    (error instanceof HTMLLabelElement && error.control === field) ||
    ['aria-describedby', 'aria-errormessage'].some(
      (it) => error.id && idsIn(field, it).includes(error.id),
    );
  const owner =
    fields.find(isOwner) ?? (error.matches(GENERAL) ? undefined : neighbourOf(error, fields));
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
