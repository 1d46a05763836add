// A form on a server that the test answers for.
import { mount, textOf } from '../../../test/support/mount.js';
import { whenReady } from '../../automation/testing/index.js';
import '../../index.js';

/** Stands in for `fetch`. Each request waits until the test answers it, unless `replies` has an answer. */
export function useServer() {
  const real = window.fetch;
  const server = { requests: [], replies: [], next: () => new Promise((done) => (tell = done)) };
  let tell;
  beforeEach(() => {
    server.requests = [];
    server.replies = [];
    window.fetch = (url, init = {}) => {
      if (init.method !== 'POST') return Promise.resolve(new Response(''));
      return new Promise((resolve, reject) => {
        const answer = (reply) => (reply instanceof Error ? reject(reply) : resolve(reply));
        const { body, headers, signal } = init;
        signal.addEventListener('abort', () => reject(signal.reason));
        const sent = Object.fromEntries(body);
        const request = { url, body, sent, key: headers.get('idempotency-key'), answer };
        server.requests.push(request);
        tell?.(request);
        if (server.replies.length > 0) answer(server.replies.shift());
      });
    };
  });
  afterEach(() => {
    window.fetch = real;
    sessionStorage.clear();
    localStorage.clear();
  });
  return server;
}

export const json = (data, status = 200) => Response.json(data, { status });

/** Loads a page with a form, in place of `previous`. */
export async function load(content, attributes = '', previous = undefined) {
  previous?.form.remove();
  const form = await mount(
    `<form method="post" action="/invoices/7"><cleat-form ${attributes}>${content}<button id="save">Save</button></cleat-form></form>`,
  );
  await whenReady(form);
  const host = form.querySelector('cleat-form');
  const press = async (selector) => {
    form.querySelector(selector).focus();
    form.querySelector(selector).click();
    await whenReady(form);
  };
  return {
    form,
    host,
    formset: form.querySelector('cleat-formset'),
    press,
    save: () => press('#save'),
    part: (name) => textOf(host.querySelector(`.cleat-form-${name}`)),
    errors: () =>
      Object.fromEntries(
        [...host.querySelectorAll('.cleat-form-field-error')].map((it) => [
          it.dataset.field,
          textOf(it),
        ]),
      ),
  };
}

const line = (at, { id = '', qty = '', price = '' } = {}) => `<p data-cleat-row>
  <input type="hidden" name="lines[${at}][id]" value="${id}">
  <input name="lines[${at}][qty]" type="number" aria-label="Quantity" value="${qty}" required>
  <input name="lines[${at}][price]" type="number" step="0.01" aria-label="Price" value="${price}">
  <output name="lines[${at}][total]" data-cleat-value="qty * price" data-cleat-format='{.:currency("EUR")}'></output></p>`;

export const linesOf = (
  lines,
  attributes = '',
) => `<cleat-formset name-prefix="lines" ${attributes}>
  ${lines.map((it, at) => line(at, it)).join('')}<template>${line('__index__')}</template></cleat-formset>
  <output name="sum" data-cleat-value="sum(lines, 'total')"></output>`;

export const LINES = [
  { id: 1, qty: 3, price: '19.90' },
  { id: 2, qty: 1, price: '0.20' },
];

export function wouldWarn() {
  const event = new Event('turbo:before-visit', { cancelable: true, bubbles: true });
  const { confirm } = window;
  window.confirm = () => false;
  document.dispatchEvent(event);
  window.confirm = confirm;
  return event.defaultPrevented;
}
