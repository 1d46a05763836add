// Downloads each family of elements when its tag first appears. Until then an element has no `data-ready`.
import { FAMILIES } from './families.js';
import { holdForms } from './hold-forms.js';

const UNDEFINED = `:is(${Object.keys(FAMILIES).join()}):not(:defined)`;
const seen = new WeakSet<Element>();

/** The element's own error part cannot be drawn, as its code is what is missing. */
function showFailure(element: Element, cause: unknown): void {
  const tag = element.localName;
  const error = new Error(`Could not load the code of <${tag}>.`, { cause });
  const part = Object.assign(document.createElement('span'), {
    className: `${tag}-error`,
    role: 'alert',
  });
  part.dataset.kind = 'unexpected';
  part.textContent = `${error.message} Reload the page to try again.`;
  element.prepend(part);
  console.error(`<${tag}>`, error);
  element.dispatchEvent(
    new CustomEvent('cleat-error', { detail: { error }, bubbles: true, composed: true }),
  );
}

function load(element: Element): Promise<unknown> {
  return FAMILIES[element.localName]().catch((cause) => showFailure(element, cause));
}

/** A wizard reads its fields and restores its draft as it upgrades, so what is inside comes first. */
async function loadUnder(root: ParentNode): Promise<void> {
  const found = [...root.querySelectorAll(UNDEFINED)].filter((it) => !seen.has(it));
  const wizards: Element[] = [];
  const inner: unknown[] = [];
  for (const element of found) {
    seen.add(element);
    if (element.localName.includes('wizard')) {
      wizards.push(Object.assign(element, { cameWithPage: document.readyState !== 'complete' }));
    } else {
      const loading = load(element);
      if (element.closest('cleat-wizard')) inner.push(loading);
    }
  }
  await Promise.all(inner);
  wizards.forEach(load);
}

/** Loads the elements in a shadow root too, now and when they appear. The document is watched already. */
export function watch(root: ParentNode): void {
  const bringsAny = (node: Node): unknown =>
    node instanceof Element && (node.matches(UNDEFINED) || node.querySelector(UNDEFINED));
  const observer = new MutationObserver((records) => {
    if (records.some(({ addedNodes }) => [...addedNodes].some(bringsAny))) void loadUnder(root);
  });
  observer.observe(root, { childList: true, subtree: true });
  holdForms(root);
  void loadUnder(root);
}

/** Loads every element, and gives what `cleat-ui` exports, such as `confirmDialog` and `registerMessages`. */
export const loadAll = (): Promise<typeof import('../index.js')> => import('../index.js');

if (typeof document !== 'undefined') watch(document);
