import { isCustom, nameOf, type Field } from '../../core/form/fields.js';

// Attributes hold this state, so that clones and nested wizards agree about it.
export const OFF_ROUTE = 'data-cleat-off-route';
const DISABLED_BY_WIZARD = 'data-cleat-disabled';

/** Django refuses a whole form that lacks a formset's management fields. */
const MANAGEMENT = /-(TOTAL|INITIAL|M(IN|AX)_NUM)_FORMS$/;

/** Disables the fields that are on a page off the route, and releases those that no longer are. */
export function syncDisabled(fields: readonly Field[]): void {
  for (const field of fields) {
    if (field.closest(`[${OFF_ROUTE}]`)) {
      if (field.hasAttribute('disabled') || MANAGEMENT.test(nameOf(field))) continue;
      field.setAttribute(DISABLED_BY_WIZARD, '');
      field.setAttribute('disabled', 'disabled');
    } else if (field.hasAttribute(DISABLED_BY_WIZARD)) {
      field.removeAttribute(DISABLED_BY_WIZARD);
      // An author's own `disabled = true` meanwhile has emptied the attribute, and it stays. A
      // custom element may empty it by itself, so there that tells nothing.
      if (field.getAttribute('disabled') || isCustom(field)) field.removeAttribute('disabled');
    }
  }
}
