// An order form with lines, as each server renders it, for the tests of drafts.
import { whenReady } from '../../src/automation/testing/index.js';
import { page } from '../../src/core/form/support.test.js';
import '../../src/index.js';
import { formsetMarkup } from '../formset/servers.js';
import { mount, textOf } from '../support/mount.js';

export const ERROR = '<ul class="errorlist"><li>Wrong</li></ul>';

/** Loads a page of an order form in place of `previous`. Its submissions go nowhere. */
export async function load(content, { previous, action = '/orders/1', attributes = '' } = {}) {
  previous?.form.remove();
  const form = await mount(
    `<form action="${action}"><cleat-wizard persist="order" ${attributes}>${content}</cleat-wizard></form>`,
  );
  form.addEventListener('submit', (event) => event.preventDefault());
  await whenReady(form);
  const wizard = form.firstElementChild;
  return {
    form,
    wizard,
    formset: form.querySelector('cleat-formset'),
    notice: () => textOf(wizard.querySelector('.cleat-wizard-notice')),
    async press(button) {
      wizard.querySelector(`.cleat-wizard-${button}`).click();
      await whenReady(form);
    },
  };
}

export const linesPage = (server, lines, more = '') =>
  page('lines', formsetMarkup(server, lines, { attributes: 'order-field="ORDER"' }) + more);

export function clearStorage() {
  sessionStorage.clear();
  localStorage.clear();
}
