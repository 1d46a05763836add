// The `<form>` that a form element sends. These read attributes and call the prototype's methods,
// because a field named "action" or "method" hides the form's own member.
import { MODAL_HOST } from '../../hooks/roles.js';
import { belongsTo, isField, type Field } from '../fields.js';
import { failsConstraint } from '../../../services/dom/platform.js';

const OWN_WINDOW = /^(|_self|_parent|_top)$/i;

export type Submitter = HTMLButtonElement | HTMLInputElement | undefined;

/** The form around an element, or for a dialog the one inside it. */
export function formOf(host: Element): HTMLFormElement | undefined {
  const inside = host.matches(MODAL_HOST) ? [...host.querySelectorAll('form')] : [];
  const own = inside.find((form) => Element.prototype.closest.call(form, MODAL_HOST) === host);
  return own ?? host.closest('form') ?? undefined;
}

/** A button's `formaction` takes the place of its form's `action`, and so on. */
export function settingOf(form: Element, submitter: Submitter, name: string): string | null {
  return submitter?.getAttribute(`form${name}`) ?? Element.prototype.getAttribute.call(form, name);
}

export const methodOf = (form: Element, submitter: Submitter): string =>
  settingOf(form, submitter, 'method')?.toLowerCase() ?? 'get';

export const actionOf = (form: Element, submitter: Submitter): URL =>
  new URL(settingOf(form, submitter, 'action') || location.href, document.baseURI);

export const skipsChecks = (form: Element | undefined, submitter: Submitter): boolean =>
  !!form && settingOf(form, submitter, 'novalidate') !== null;

export function replacesPage(form: Element, submitter: Submitter): boolean {
  const base = document.querySelector<HTMLBaseElement>('base[target]');
  const target = settingOf(form, submitter, 'target') ?? base?.target ?? '';
  return (
    methodOf(form, submitter) !== 'dialog' && (OWN_WINDOW.test(target) || target === window.name)
  );
}

export const controlsOf = (form: HTMLFormElement): Field[] => [
  ...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<Field>),
];

export const fieldsOfForm = (form: HTMLFormElement): Field[] => controlsOf(form).filter(isField);

const invalidIn = (form: HTMLFormElement): Field[] =>
  controlsOf(form).filter((it) => it.localName !== 'fieldset' && failsConstraint(it));

/** An unused dialog's required field must not stop the form, as nobody could see why. */
const isUnused = (field: Element): boolean => !!field.closest(`${MODAL_HOST}:not([open])`);

/** The first field that would stop the form, and that `host` does not check itself. */
export function obstacleIn(form: HTMLFormElement, host: Element): Field | undefined {
  return invalidIn(form).find((it) => !isUnused(it) && !(host.contains(it) && belongsTo(host, it)));
}

/** Whether the browser would refuse the form only for the fields of closed dialogs. */
export function isHeldByUnused(form: HTMLFormElement): boolean {
  const invalid = invalidIn(form);
  return invalid.length > 0 && invalid.every(isUnused);
}

export function requestSubmit(form: HTMLFormElement, submitter: Submitter): void {
  const { setAttribute, removeAttribute } = Element.prototype;
  const mustSkip = !skipsChecks(form, submitter) && isHeldByUnused(form);
  if (mustSkip) setAttribute.call(form, 'novalidate', '');
  HTMLFormElement.prototype.requestSubmit.call(
    form,
    submitter?.form === form ? submitter : undefined,
  );
  if (mustSkip) removeAttribute.call(form, 'novalidate');
}
