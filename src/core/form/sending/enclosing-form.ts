import { focusedElement } from '../../../services/dom/live-state.js';
import { returnToSaved } from '../answers.js';
import type { Content } from '../content.js';
import type { Checks } from '../errors/checks.js';
import type { FieldModel } from '../field-model.js';
import type { Field } from '../fields.js';
import type { FormHost } from '../host.js';
import { PROBED } from '../visibility.js';
import { whileConnected } from '../while-connected.js';
import { formOf, isHeldByUnused, requestSubmit, skipsChecks } from './native-form.js';

const SUBMIT_BUTTON =
  'button:not([type=button], [type=reset]), input[type=submit], input[type=image]';

interface Collaborators {
  content: Content;
  checks: Checks;
  model: FieldModel;
}

/** Handles a reset of an element's `<form>`, and checks its fields before the browser does. */
export function followForm(
  host: FormHost,
  { content, checks, model }: Collaborators,
  follows: () => boolean,
): void {
  const isOwnForm = (form: unknown): boolean => !!form && form === formOf(host);

  function onReset(event: Event): void {
    if (event.defaultPrevented || !isOwnForm(event.target)) return;
    if (follows()) host.reset();
    // The fields are back at their defaults only after this event.
    setTimeout(() => {
      model.write(() => model.fields.forEach(returnToSaved));
      host.requestUpdate();
    });
  }

  /** The browser cannot point at a field on a hidden page, and shows one message at a time. */
  function onClick(event: MouseEvent): void {
    const button = Element.prototype.closest.call(
      event.target,
      SUBMIT_BUTTON,
    ) as HTMLButtonElement | null;
    const form = button?.form;
    if (!form || event.defaultPrevented || !isOwnForm(form) || !follows()) return;
    // A quick server has answered the first click of a double click by now.
    if (event.detail > 1) return event.preventDefault();
    if (skipsChecks(form, button)) return;
    if (!checks.passes()) return event.preventDefault();
    if (!isHeldByUnused(form)) return;
    event.preventDefault();
    requestSubmit(form, button);
  }

  /**
   * `requestSubmit()` and `checkValidity()` both fire `invalid`, but only the first should show
   * anything. Only the first focuses the field, so show its page briefly and see whether it gets focus.
   */
  function onInvalid({ target }: Event): void {
    const section = content.outline.sectionOfField.get(target as Field);
    if (
      !section ||
      checks.fieldErrors.isChecking ||
      !follows() ||
      section.element.hasAttribute(PROBED)
    )
      return;
    const before = focusedElement();
    section.element.setAttribute(PROBED, '');
    queueMicrotask(() => {
      const { activeElement } = host.getRootNode() as Document;
      if (activeElement === target && focusedElement() !== before) checks.showFaults(section.name);
      section.element.removeAttribute(PROBED);
    });
  }

  // Listen at the root, so that the page's own listeners run first.
  whileConnected(host, (options) => {
    host.addEventListener('invalid', onInvalid, { ...options, capture: true });
    host.getRootNode().addEventListener('reset', onReset, options);
    host.getRootNode().addEventListener('click', onClick as EventListener, options);
  });
}
