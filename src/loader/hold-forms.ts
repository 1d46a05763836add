/** The elements that hold answers, or check them. */
export const ANSWER_HOLDERS =
  'cleat-wizard,cleat-tree[name],cleat-table[name],cleat-tree-select,cleat-repeat,cleat-template,cleat-formset';

const MISSING = `:is(${ANSWER_HOLDERS}):not(:defined)`;

function refuseIfIncomplete(event: Event): void {
  const isCancel = (event as CustomEvent).detail?.action === 'cancel';
  if (isCancel || !(event.target as Element).querySelector(MISSING)) return;
  event.preventDefault();
  // htmx and Turbo would send the form themselves.
  event.stopImmediatePropagation();
}

/** Lets no form, wizard or dialog send its answers while some of them would be left out. */
export function holdForms(root: EventTarget): void {
  for (const type of ['submit', 'cleat-before-submit', 'cleat-before-finish', 'cleat-before-close'])
    root.addEventListener(type, refuseIfIncomplete, true);
}
