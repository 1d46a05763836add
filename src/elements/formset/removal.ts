// Telling the server of a removed row, and keeping that row from blocking the form.
import { fieldsIn, isInRemovedRow, type Field } from '../../core/form/fields.js';
import { requiredGroupsIn, type RowGroup } from '../../core/form/row-group.js';
import { fieldNamed, isMarkedForDeletion, type Row } from './row.js';
import type { Setup } from './setup.js';

/** Lists the attributes that were toggled, so that a copy of the page can toggle them back too. */
export const RELAXED = 'data-cleat-relaxed';
const customErrors = new WeakMap<Field, string>();
/** How the server wrote "no" in each hidden flag. */
const falseValues = new WeakMap<Field, string>();

/** Takes a field out of validation, or puts it back. Disabling it would keep it from the server. */
function syncValidation(field: Field): void {
  const input = field as Partial<HTMLInputElement>;
  let toggled = field.getAttribute(RELAXED);
  if (isInRemovedRow(field) === (toggled !== null)) return;
  if (toggled === null) {
    // `readonly` exempts most fields from validation. The rest can fail only by `required` or a
    // custom error.
    toggled = field.hasAttribute('required') ? 'required ' : '';
    if (!field.hasAttribute('readonly')) toggled += 'readonly';
    field.setAttribute(RELAXED, toggled);
    customErrors.set(field, input.validity?.customError ? field.validationMessage! : '');
    input.setCustomValidity?.('');
  } else {
    field.removeAttribute(RELAXED);
    input.setCustomValidity?.(customErrors.get(field) ?? '');
  }
  for (const name of toggled.match(/\w+/g) ?? []) field.toggleAttribute(name);
}

/** Rails reads `_destroy` whether or not the form had such a field. */
function addFlag(row: Row, setup: Setup): HTMLInputElement | undefined {
  const { idField, deleteField } = setup.convention;
  const id = fieldNamed(row, setup, idField);
  if (!id || !row.isSaved) return undefined;
  const name = id.name.replace(/\w+(?=\W*$)/, deleteField!);
  const flag = Object.assign(document.createElement('input'), { type: 'hidden', name });
  return row.element.appendChild(flag);
}

/** Django can delete a saved row only if it rendered a box for that. */
export function isRemovable(row: Row, setup: Setup): boolean {
  const { idField, deleteField } = setup.convention;
  return !row.isSaved || !!idField || !!fieldNamed(row, setup, deleteField);
}

/** Takes a removed row's fields out of validation again, if a swap has reset their attributes. */
export function keepRelaxed({ element, isRemoved }: Row): void {
  if (isRemoved) fieldsIn(element).forEach(syncValidation);
}

/** Brings a row's flag, visibility and constraints in line with whether it is removed. */
export function writeRemoval(row: Row, setup: Setup): void {
  const { element, isRemoved } = row;
  if (!isRemoved && !element.hasAttribute('data-removed')) return;
  const flag = fieldNamed(row, setup, setup.convention.deleteField) ?? addFlag(row, setup);
  if (flag?.type === 'checkbox') flag.checked = isRemoved;
  else if (flag) {
    if (!isMarkedForDeletion(flag)) falseValues.set(flag, flag.value);
    flag.value = isRemoved ? '1' : (falseValues.get(flag) ?? '0');
  }
  element.hidden = element.toggleAttribute('data-removed', isRemoved);
  fieldsIn(element).forEach(syncValidation);
  for (const nested of requiredGroupsIn(element)) (nested as Partial<RowGroup>).catchUp?.();
}
