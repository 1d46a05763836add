import { whileConnected } from '../../../core/form/while-connected.js';
import type { WizardHost } from '../host.js';
import type { Checks } from './checks.js';
import type { Pages } from './pages.js';

const PROBED = 'data-cleat-probed';
const CHECKING_SUBMIT =
  ':is(button:not([type=button], [type=reset]), input[type=submit], input[type=image]):not([formnovalidate])';

/** Handles a reset of the form around a wizard, and a submission that does not come from Finish. */
export function followForm(host: WizardHost, pages: Pages, checks: Checks): void {
  const isOwnForm = (form: unknown): boolean => !!form && form === host.closest('form');

  function onReset(event: Event): void {
    if (!event.defaultPrevented && isOwnForm(event.target)) host.reset();
  }

  /** Checks before the browser does, since it cannot point at a field on a hidden page. */
  function onClick(event: Event): void {
    const form = (event.target as Element).closest<HTMLButtonElement>(CHECKING_SUBMIT)?.form;
    if (event.defaultPrevented || !isOwnForm(form)) return;
    pages.refresh();
    const passes = (): boolean => form!.hasAttribute('novalidate') || checks.passesRoute();
    if (!passes()) event.preventDefault();
  }

  /**
   * `requestSubmit()` and `checkValidity()` both fire `invalid`, but only the first should change
   * the page. Only the first focuses the field, so show the page briefly and see whether it gets
   * focus.
   */
  function onInvalid({ target }: Event): void {
    const page = pages.outline.pageOfField.get(target as Element);
    if (!page || page.element.active || page.element.hasAttribute(PROBED)) return;
    page.element.setAttribute(PROBED, '');
    queueMicrotask(() => {
      const { activeElement } = host.getRootNode() as Document;
      if (page.element.contains(activeElement)) pages.show(page.name, 'fault');
      page.element.removeAttribute(PROBED);
    });
  }

  host.addEventListener('invalid', onInvalid, true);
  // Listen at the root, so that the page's own listeners run first.
  whileConnected(host, (options) => {
    host.getRootNode().addEventListener('reset', onReset, options);
    host.getRootNode().addEventListener('click', onClick, options);
  });
}
