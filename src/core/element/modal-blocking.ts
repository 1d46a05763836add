// An action may wait for a person to answer in a modal dialog. Busy elements behind that dialog get
// `data-blocked`, so that a test stops waiting for them and can answer it.
import { isInside } from '../../services/dom/ancestor.js';
import { pageWide } from '../../services/dom/page-wide.js';

const busy = pageWide('busy', new Set<Element>());
/** Open modal dialogs, the topmost last. */
const modals = pageWide('modals', new Set<Element>());
/** The author's own `<dialog>`s, which are watched for only while something is busy. */
const nativeModals = pageWide('nativeModals', new Set<Element>());
let observer: MutationObserver | undefined;

function findNativeModals(): void {
  const roots = new Set([...busy].map((element) => element.getRootNode() as ParentNode));
  if (busy.size > 0) roots.add(document);
  const open = [...roots].flatMap((root) => [...root.querySelectorAll('dialog:modal')]);
  for (const dialog of nativeModals) {
    if (open.includes(dialog)) continue;
    nativeModals.delete(dialog);
    modals.delete(dialog);
  }
  for (const dialog of open) {
    nativeModals.add(dialog);
    modals.add(dialog);
  }
}

/** Whether an element has work pending, behind a modal dialog. */
export function isBlocked(element: Element): boolean {
  const topmost = busy.has(element) && [...modals].at(-1);
  return !!topmost && !isInside(element, topmost);
}

function mark(element: Element): void {
  element.toggleAttribute('data-blocked', isBlocked(element));
}

function refresh(): void {
  findNativeModals();
  busy.forEach(mark);
}

/** Records whether an element in the document has work pending. */
export function noteBusy(element: Element, isBusy: boolean): void {
  if (isBusy === busy.has(element)) return;
  if (isBusy) {
    busy.add(element);
    observer ??= new MutationObserver(refresh);
    for (const root of [document, element.getRootNode()]) {
      observer.observe(root, { subtree: true, childList: true, attributeFilter: ['open'] });
    }
  } else {
    busy.delete(element);
    element.removeAttribute('data-blocked');
    if (busy.size === 0) observer?.disconnect();
  }
  // Nested templates can make thousands busy at once, so skip the search then. The observer still
  // runs.
  if (busy.size <= 20) refresh();
  else if (isBusy) mark(element);
}

/** Records that an element whose `<dialog>` is in its shadow root has opened or closed. */
export function noteModal(host: Element, isOpen: boolean): void {
  // A native dialog that is already open lies below this one.
  findNativeModals();
  if (isOpen) modals.add(host);
  else modals.delete(host);
  refresh();
}
