import type { ReactiveElement } from 'lit';
import { isRendered } from '../../services/dom/platform.js';
import { isEnterInField } from '../../core/form/enter-key.js';
import { isComposing } from '../../core/form/events.js';
import { belongsTo } from '../../core/form/fields.js';
import { onInnerMouse } from '../../core/form/inner-mouse.js';
import { whileConnected } from '../../core/form/while-connected.js';
import { topmost } from './modal-stack.js';
import type { Modal } from './modal.js';

/** What `cleat-before-close` and `cleat-close` carry. */
export interface CloseDetail {
  action: string;
  reason: 'button' | 'key' | 'backdrop' | 'method';
}

export type RequestClose = (
  action: string,
  reason: CloseDetail['reason'],
  submitter?: HTMLButtonElement,
) => void;

/** What the browser itself closes on Escape. `:is` forgives a selector that it does not know. */
const NATIVE_LAYER = ':is(:popover-open:not([popover=manual]), select:open, input:open)';
const SUBMIT_BUTTON = 'button:not([type], [data-cleat-close]), [type=submit], input[type=image]';

// A form's field named "matches" or "closest" hides that method, hence the prototype.
const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);
const closest = (target: EventTarget | null, selector: string): HTMLElement | null =>
  Element.prototype.closest.call(target, selector) as HTMLElement | null;

const formOf = (control: Element): Element | null =>
  (control as Partial<HTMLInputElement>).form ?? control.closest('form');

/** Whether Escape belongs to something that lies above the dialog. */
function hasLayerAbove(host: Element, native: Element, event: Event): boolean {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const nearest = path.find((node) => matches(node, 'dialog:modal'));
  const roots = [host, ...path.filter((node) => node !== host).map((node) => node.shadowRoot)];
  return (nearest ?? native) !== native || roots.some((root) => root?.querySelector(NATIVE_LAYER));
}

/** The dialog's button that submits a field's form, unless the dialog shows an Accept. */
function submitButtonFor(field: Element, host: Element): HTMLElement | undefined {
  const own = (selector: string): HTMLElement[] =>
    [...host.querySelectorAll<HTMLElement>(selector)].filter((it) => belongsTo(host, it));
  const form = formOf(field);
  if (!form || own('[data-cleat-close=accept]').some((it) => isRendered(it))) return;
  return own(SUBMIT_BUTTON).find((button) => formOf(button) === form);
}

export function closeOnKeys(host: ReactiveElement, modal: Modal, request: RequestClose): void {
  host.addEventListener('keydown', (event) => {
    if (!isEnterInField(event, host)) return;
    event.preventDefault();
    if (event.repeat) return;
    const submitButton = submitButtonFor(event.target as Element, host);
    if (submitButton) submitButton.click();
    else request('accept', 'key');
  });

  // Listen at the window, so that the content gets the key first. Preventing it there also stops
  // the native `cancel` event, which browsers let a page prevent only once.
  const onEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    if (topmost() !== modal) return;
    modal.isEscapeTaken = hasLayerAbove(host, modal.native, event);
    if (modal.isEscapeTaken) return;
    event.preventDefault();
    if (!event.repeat) request('cancel', 'key');
  };
  whileConnected(host, (options) => addEventListener('keydown', onEscape, options));
}

export function closeOnClicks(host: ReactiveElement, modal: Modal, request: RequestClose): void {
  // The content fills the dialog, so only the backdrop has the dialog itself as its target.
  const isOnBackdrop = (event: Event): boolean => event.composedPath()[0] === modal.native;
  let touchedContent = false;
  host.addEventListener('pointerdown', (event) => (touchedContent = !isOnBackdrop(event)), true);
  host.addEventListener('pointerup', (event) => (touchedContent ||= !isOnBackdrop(event)), true);

  onInnerMouse(host, ['click'], (event) => {
    const wasDrag = touchedContent;
    touchedContent = false;
    if (isOnBackdrop(event) && !wasDrag && event.detail < 2) return request('cancel', 'backdrop');
    const closer = closest(event.target, '[data-cleat-close]');
    if (event.defaultPrevented || closer?.closest('cleat-dialog') !== host) return;
    // With no type, it would submit a form around the dialog as well.
    if (closer.matches('button:not([type])')) event.preventDefault();
    request(closer.dataset.cleatClose || 'cancel', 'button');
  });

  // The browser cannot close the dialog for `method="dialog"`, because the `<dialog>` is in the
  // shadow root.
  host.addEventListener('submit', ({ target, submitter, defaultPrevented }) => {
    const button = submitter as HTMLButtonElement | null;
    if (defaultPrevented || button?.closest('cleat-dialog') !== host) return;
    const method = button.formMethod || Reflect.get(HTMLFormElement.prototype, 'method', target);
    // A button that skips the checks is the usual markup for Cancel.
    const action = button.value || (button.formNoValidate ? 'cancel' : 'accept');
    if (method === 'dialog') request(action, 'button', button);
  });
}
