import { isPart } from '../../../core/form/fields.js';
import { whileConnected } from '../../../core/form/while-connected.js';
import type { WizardHost } from '../host.js';

const SETTLED = ':is(cleat-tree, cleat-tree-select, cleat-formset)[data-ready]';

/** Calls `onChange` with each element that may have changed with no event, as a tree does when its items load. */
export function watchLateAnswers(host: WizardHost, onChange: (element: HTMLElement) => void): void {
  whileConnected(host, ({ signal }) => {
    const observer = new MutationObserver((records) => {
      const targets = new Set(records.map(({ target }) => target as HTMLElement));
      for (const target of targets)
        if (target.matches(SETTLED) && !isPart(target)) onChange(target);
    });
    observer.observe(host, { subtree: true, attributeFilter: ['data-ready'] });
    signal.addEventListener('abort', () => observer.disconnect());
  });
}
