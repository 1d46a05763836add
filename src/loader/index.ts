// Downloads each family of elements when its tag first appears. Until then an element has no `data-ready`.
import { ANSWER_HOLDERS, holdForms } from './hold-forms.js';

/** The chunk that defines each tag. Pages and `<cleat-children>` come with the element around them. */
const CHUNKS: Readonly<Record<string, () => Promise<unknown>>> = {
  'cleat-form': () => import('../elements/form/index.js'),
  'cleat-wizard': () => import('../elements/wizard/index.js'),
  'cleat-wizard-review': () => import('../elements/wizard/index.js'),
  'cleat-dialog': () => import('../elements/dialog/index.js'),
  'cleat-tree': () => import('../elements/tree/index.js'),
  'cleat-table': () => import('../elements/table/index.js'),
  'cleat-tree-select': () => import('../elements/tree-select/index.js'),
  'cleat-repeat': () => import('../elements/repeat/index.js'),
  'cleat-template': () => import('../elements/template/index.js'),
  'cleat-formset': () => import('../elements/formset/index.js'),
  'cleat-message': () => import('../elements/message/index.js'),
};

const UNDEFINED = `:is(${Object.keys(CHUNKS).join()}):not(:defined)`;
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
  return CHUNKS[element.localName]().catch((cause) => showFailure(element, cause));
}

/** A form or a wizard reads its fields and restores its draft as it upgrades, so it comes after the tags that make fields. */
async function loadUnder(root: ParentNode): Promise<void> {
  const forms: Element[] = [];
  const fields: unknown[] = [];
  for (const element of root.querySelectorAll(UNDEFINED)) {
    if (seen.has(element)) continue;
    seen.add(element);
    if (element.matches('cleat-form, cleat-wizard, cleat-wizard-review')) {
      forms.push(Object.assign(element, { cameWithPage: document.readyState !== 'complete' }));
    } else {
      const loading = load(element);
      if (element.matches(ANSWER_HOLDERS)) fields.push(loading);
    }
  }
  await Promise.all(fields);
  forms.forEach(load);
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
