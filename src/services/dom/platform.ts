// What is missing outside a browser: on a server, and under jsdom and happy-dom, which have no
// layout. Nothing global is patched, since an application's own tests would see that.

/** Lit's own `isServer` is also true under Vitest, which has a document. */
export const isServer = !globalThis.document?.documentElement;

/** Whether this is jsdom or happy-dom, in which a custom element cannot be a form field. */
export const isSimulated = !isServer && !globalThis.ElementInternals?.prototype.setFormValue;

/** Unlike `validity`, the selector also works on custom elements that expose nothing. */
export function failsConstraint(field: Element): boolean {
  if (!isSimulated) return field.matches(':invalid');
  const { willValidate, validity } = field as Partial<HTMLInputElement>;
  return willValidate !== false && validity?.valid === false;
}

/** Escapes a text for use between the double quotes of a selector. */
export const escapeQuoted = (text: string): string =>
  text.replace(/["\\\n\r\f]/g, (found) => `\\${found.charCodeAt(0).toString(16)} `);

export const isRendered = (element: Element): boolean =>
  element.checkVisibility?.() ?? element.isConnected;

export const isFirefox = (): boolean => !!globalThis.CSS?.supports('-moz-orient', 'inline');

/** Scrolls no further than it takes to show the element. */
export function scrollNear(element: Element | null | undefined): void {
  element?.scrollIntoView?.({ block: 'nearest' });
}

/** Brings an element that is out of sight to the middle, since a page's own bars may cover the edges. */
export function bringIntoView(element: Element): void {
  const { top, height } = element.getBoundingClientRect();
  element.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
  if (element.getBoundingClientRect().top === top) return;
  element.scrollIntoView?.({
    block: height > innerHeight ? 'start' : 'center',
    behavior: 'instant',
  });
}

/** Calls back once the browser has drawn a frame. Where nothing is drawn, it never does. */
export function afterFrame(callback: () => void): void {
  globalThis.requestAnimationFrame?.(() => requestAnimationFrame(callback));
}

export function sizeObserver(onResize: () => void): ResizeObserver | undefined {
  return globalThis.ResizeObserver && new globalThis.ResizeObserver(onResize);
}

/** Gives a `<dialog>` the methods that jsdom lacks. */
export function withDialogMethods(dialog: HTMLDialogElement): HTMLDialogElement {
  dialog.showModal ??= () => dialog.setAttribute('open', '');
  dialog.close ??= () => dialog.removeAttribute('open');
  return dialog;
}

const hasPopovers = (element: HTMLElement): boolean => !!element.showPopover;

export const isPopoverOpen = (popover: HTMLElement): boolean =>
  hasPopovers(popover) ? popover.matches(':popover-open') : popover.style.display === 'block';

export function setPopoverOpen(popover: HTMLElement, isOpen: boolean): void {
  if (!hasPopovers(popover)) popover.style.display = isOpen ? 'block' : 'none';
  else if (isOpen) popover.showPopover();
  else popover.hidePopover();
}
