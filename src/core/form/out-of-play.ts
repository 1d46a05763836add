// Disabling the fields that are off the route or under a false condition, and enabling them again.
import { fieldsIn, isCustom, isEnabled, nameOf, type Field } from './fields.js';
import { widgetAfter } from './visibility.js';

// Attributes hold this state, so that clones and nested wizards agree about it.
export const OFF_ROUTE = 'data-cleat-off-route';
export const UNMET = 'data-cleat-unmet';
const DISABLED_BY_CLEAT = 'data-cleat-disabled';

/** Django refuses a whole form that lacks a formset's management fields. */
export const MANAGEMENT = /-(TOTAL|INITIAL|M(IN|AX)_NUM)_FORMS$/;

/** The element after each field when Cleat disabled it. A different one there later is a widget. */
const neighbours = new WeakMap<Field, Element | undefined>();

/** Tom Select does not watch its field, and keeps a `disabled` of its own. */
interface WithTomSelect {
  tomselect?: { isDisabled?: boolean; enable?(): void };
}

function disable(field: Field): void {
  field.setAttribute(DISABLED_BY_CLEAT, '');
  field.setAttribute('disabled', 'disabled');
  neighbours.set(field, widgetAfter(field));
}

/**
 * A widget that starts on a disabled field copies `disabled`. This marks the copies as Cleat's too.
 */
function claimCopies(field: Field): void {
  const widget = widgetAfter(field);
  if (!widget || !neighbours.has(field) || neighbours.get(field) === widget) return;
  const copies = [widget as Field, ...fieldsIn(widget)].filter((it) => it.hasAttribute('disabled'));
  [field, ...copies].forEach(disable);
}

/**
 * Whether only Cleat has disabled a field. Cleat writes `disabled="disabled"`, and an author's
 * `disabled = true` empties that value. A custom element may empty it by itself, so that is
 * ignored.
 */
const isOnlyOffRoute = (field: Field): boolean =>
  field.hasAttribute(DISABLED_BY_CLEAT) && (!!field.getAttribute('disabled') || isCustom(field));

/** Whether a field is enabled, or would be on the route and with its conditions met. */
export const isEnabledOnRoute = (field: Field): boolean =>
  isEnabled(field) || (isOnlyOffRoute(field) && !field.closest('fieldset:disabled'));

function release(field: Field): void {
  const shouldEnable = isOnlyOffRoute(field);
  field.removeAttribute(DISABLED_BY_CLEAT);
  if (!shouldEnable) return;
  field.removeAttribute('disabled');
  const { tomselect } = field as WithTomSelect;
  if (tomselect?.isDisabled) tomselect.enable?.();
}

/** Disables the fields that are out of play, and releases those that no longer are. */
export function syncDisabled(fields: readonly Field[]): void {
  for (const field of fields) {
    const isHeld = field.hasAttribute(DISABLED_BY_CLEAT);
    if (isHeld) claimCopies(field);
    if (!field.closest(`[${OFF_ROUTE}], [${UNMET}]`)) {
      if (isHeld) release(field);
    } else if (!field.hasAttribute('disabled') && !MANAGEMENT.test(nameOf(field))) {
      disable(field);
    }
  }
}

/** Enables the fields that Cleat has disabled, until the next `syncDisabled`. */
export function releaseAll(fields: readonly Field[]): void {
  fields.filter((field) => field.hasAttribute(DISABLED_BY_CLEAT)).forEach(release);
}
