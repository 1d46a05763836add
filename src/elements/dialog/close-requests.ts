import type { ReactiveElement } from 'lit';
import { isComposing, isEnterInField } from '../../core/form/events.js';
import { whileConnected } from '../../core/form/while-connected.js';
import { topmost } from './modal-stack.js';
import type { Modal } from './modal.js';

/** What `cleat-before-close` and `cleat-close` carry. */
export interface CloseDetail {
  action: string;
  reason: 'button' | 'key' | 'backdrop' | 'method';
}

type RequestClose = (action: string, reason: CloseDetail['reason']) => void;

/** What the browser itself closes on Escape. `:is` forgives a selector that it does not know. */
const NATIVE_LAYER = ':is(:popover-open:not([popover=manual]), select:open, input:open)';

/** Whether Escape belongs to something that lies above the dialog. */
function hasLayerAbove(host: Element, native: Element, event: Event): boolean {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const nearest = path.find((node) => node.matches('dialog:modal'));
  const roots = [host, ...path.filter((node) => node !== host).map((node) => node.shadowRoot)];
  return (nearest ?? native) !== native || roots.some((root) => root?.querySelector(NATIVE_LAYER));
}

export function closeOnKeys(host: ReactiveElement, modal: Modal, request: RequestClose): void {
  host.addEventListener('keydown', (event) => {
    const isOnDialog = event.key === 'Enter' && event.composedPath()[0] === modal.native;
    if (!isOnDialog && !isEnterInField(event, host)) return;
    event.preventDefault();
    if (!event.repeat) request('accept', 'key');
  });

  // At the window, whatever is inside has had the key first. Taking it there also means that no
  // `cancel` event follows, a second veto of which browsers would ignore.
  const onEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    if (topmost() !== host) return;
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

  host.addEventListener('click', (event) => {
    const wasDrag = touchedContent;
    touchedContent = false;
    // The second click of a double click on the opener lands on the backdrop.
    if (isOnBackdrop(event) && !wasDrag && event.detail < 2) return request('cancel', 'backdrop');
    const closer = (event.target as Element).closest<HTMLElement>('[data-cleat-close]');
    if (event.defaultPrevented || closer?.closest('cleat-dialog') !== host) return;
    // With no type, it would submit a form around the dialog as well.
    if (closer.matches('button:not([type])')) event.preventDefault();
    request(closer.dataset.cleatClose || 'cancel', 'button');
  });

  // The browser cannot see from such a form to the native dialog, which is in the shadow root.
  host.addEventListener('submit', ({ submitter, defaultPrevented }) => {
    const button = submitter as HTMLButtonElement | null;
    if (defaultPrevented || button?.closest('cleat-dialog') !== host) return;
    const method = button.formMethod || button.form!.getAttribute('method');
    if (method?.toLowerCase() === 'dialog') request(button.value || 'accept', 'button');
  });
}

export function closeWithWizard(host: Element, request: RequestClose): void {
  for (const action of ['finish', 'cancel']) {
    host.addEventListener(`cleat-${action}`, ({ target }) => {
      const wizard = target as Element;
      const owner = wizard.parentElement?.closest('cleat-dialog, cleat-wizard');
      if (wizard.localName !== 'cleat-wizard' || owner !== host) return;
      // The wizard submits its form first, since a dialog is often removed as it closes.
      queueMicrotask(() => request(action, 'method'));
    });
  }
}
